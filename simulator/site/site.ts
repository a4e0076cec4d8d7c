import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { fileResponse } from '../network/file-response.ts';
import { portfolioPage, shopPage } from './site-pages.ts';
import { PORTFOLIO, REEL, SHOP } from './works.ts';

const SITE_HOST = 'studio.example';
const CDN_HOST = 'cdn.studio-assets.example';

export const SITE_MEDIA_DIR = join(import.meta.dirname, 'media');

export function createSampleSite(): { hosts: string[]; listener: RequestListener } {
  const site = servingMedia([REEL, ...PORTFOLIO]);
  site.get('/', (c) => c.html(portfolioPage()));
  site.get('/shop', (c) => c.html(shopPage(`https://${CDN_HOST}`)));
  const cdn = servingMedia(SHOP);

  const listener = getRequestListener(
    (request) => (new URL(request.url).hostname === CDN_HOST ? cdn : site).fetch(request),
    { overrideGlobalObjects: false },
  );
  return { hosts: [SITE_HOST, CDN_HOST], listener };
}

function servingMedia(media: readonly { file: string }[]): Hono {
  const app = new Hono();
  for (const { file } of media) app.get(`/media/${file}`, (c) => fileResponse(join(SITE_MEDIA_DIR, file), c.req.raw));
  return app;
}
