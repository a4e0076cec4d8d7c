import { Hono } from 'hono';
import { html } from 'hono/html';
import { fileResponse } from '../network/file-response.ts';
import { decideConsent } from '../oauth/authorize.ts';
import { isInInbox, publishDraft } from '../posts/lifecycle.ts';
import type { Creator } from '../world/creator.ts';
import { signedInCreator, type World } from '../world/world.ts';
import { entriesOf, entryPath, inboxPage, postPage, profilePage } from './creator-pages.ts';
import { notice, page } from './layout.ts';
import { CONSENT_PATH } from './login-pages.ts';

const LEGAL_PAGES = {
  'music-usage-confirmation': ['Music Usage Confirmation', 'what you confirm about the music in a post'],
  'bc-policy': ['Branded Content Policy', 'the rules for posts that promote a third party'],
} as const;

export function createWebsite(world: World): Hono {
  const site = new Hono();

  function creatorAt(path: string): Creator | undefined {
    const current = signedInCreator(world);
    return [current, ...world.creators].find(({ username }) => path.split('/')[1] === `@${username}`);
  }

  site.get('/', (c) => c.redirect(`/@${signedInCreator(world).username}`));
  site.post(CONSENT_PATH, (c) => decideConsent(world, c.req.raw));
  site.get('/inbox', () => inboxPage(world, signedInCreator(world)));

  site.post('/inbox/:publishId', (c) => {
    const task = world.tasks.get(c.req.param('publishId'));
    if (!task || task.creator !== signedInCreator(world)) return notFoundPage();
    if (isInInbox(world, task)) publishDraft(world, task);
    const [share] = task.shares;
    return c.redirect(share ? entryPath({ task, share }) : '/inbox', 303);
  });

  site.get('/media/:publishId/:index', (c) => {
    const file = world.tasks.get(c.req.param('publishId'))?.post.files[Number(c.req.param('index'))];
    return file ? fileResponse(file, c.req.raw) : notFoundPage();
  });

  for (const [slug, [title, subject]] of Object.entries(LEGAL_PAGES)) {
    const content = html`<article class="card dialog">
      <h1>${title}</h1>
      <p>On the real site, this page sets out ${subject}.</p>
      <p class="quiet">This stand-in has no legal meaning. Read the real page before you post for real.</p>
    </article>`;
    site.get(`/legal/page/global/${slug}/en`, () => page(title, content));
  }

  site.get('/:handle', (c) => {
    const creator = creatorAt(c.req.path);
    return creator ? profilePage(world, creator) : notFoundPage();
  });

  site.get('/:handle/:kind/:id', (c) => {
    const creator = creatorAt(c.req.path);
    const entry = creator && entriesOf(world, creator).find((each) => entryPath(each) === c.req.path);
    return entry ? postPage(world, entry) : notFoundPage();
  });

  site.notFound(notFoundPage);
  return site;
}

function notFoundPage(): Promise<Response> {
  return page('Not found', notice('Nothing here', 'No account or post has this address.'), { status: 404 });
}
