import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { type Creator, createSimulator, type Readings, type SimulatorOptions } from '../../../simulator/simulator.ts';

export const API = 'https://open.tiktokapis.com/v2';
export const PREFIX = 'https://relay.example/media/';
export const CALLBACK = 'https://relay.example/callback';
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const PUBLIC_POST = {
  privacy_level: 'PUBLIC_TO_EVERYONE',
  brand_content_toggle: false,
  brand_organic_toggle: false,
};

export type Rig = Awaited<ReturnType<typeof startRig>>;

export function fixturePath(name: string) {
  return join(import.meta.dirname, '../../fixtures/media', name);
}

export function fixture(name: string) {
  return readFile(fixturePath(name));
}

export function picture(width: number, height: number, format: 'jpeg' | 'png' | 'webp' = 'jpeg') {
  return sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .toFormat(format)
    .toBuffer();
}

export function fileSource(size: number, chunkSize = size, count = Math.floor(size / chunkSize)) {
  return { source: 'FILE_UPLOAD', video_size: size, chunk_size: chunkSize, total_chunk_count: count };
}

export function photoBody(urls: string[], overrides: object = {}) {
  const source_info = { source: 'PULL_FROM_URL', photo_images: urls, photo_cover_index: 0 };
  return { media_type: 'PHOTO', post_mode: 'DIRECT_POST', post_info: PUBLIC_POST, source_info, ...overrides };
}

export function chunkHeaders(first: number, last: number, total: number) {
  return { 'content-type': 'video/mp4', 'content-range': `bytes ${first}-${last}/${total}` };
}

/** Serves a listener on loopback until the test ends, and returns the port. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return (server.address() as AddressInfo).port;
}

/** A simulator on a fake clock, whose outside world is the `hosted` map. */
export async function startRig(readings: Partial<Readings> = {}, app: Partial<SimulatorOptions['app']> = {}) {
  const dataDir = await mkdtemp(join(tmpdir(), 'clipferry-simulator-'));
  const hosted = new Map<string, (request: Request) => Response | Promise<Response>>();
  const outgoing: Request[] = [];
  let now = Date.UTC(2026, 11, 1);
  const simulator = createSimulator({
    dataDir,
    readings,
    now: () => now,
    app: {
      clientKey: 'key',
      clientSecret: 'secret',
      redirectUris: [CALLBACK, 'http://127.0.0.1:*/done/'],
      verifiedPrefixes: [PREFIX],
      ...app,
    },
    fetch: async (input, init) => {
      const request = new Request(input, init);
      outgoing.push(request);
      return hosted.get(request.url)?.(request) ?? new Response(null, { status: 404 });
    },
  });
  onTestFinished(async () => {
    await simulator.close();
    await rm(dataDir, { recursive: true });
  });

  const send = (url: string, init?: RequestInit) => simulator.fetch(new Request(url, init));

  function jump(milliseconds: number) {
    now += milliseconds;
  }

  async function pass(milliseconds: number) {
    await simulator.settled();
    jump(milliseconds);
    await simulator.settled();
  }

  function host(bytes: Uint8Array) {
    const url = `${PREFIX}${hosted.size}`;
    hosted.set(url, () => new Response(new Uint8Array(bytes)));
    return url;
  }

  function put(url: string, file: Uint8Array, first = 0, last = file.length - 1, headers: object = {}) {
    const body = new Uint8Array(file.subarray(first, last + 1));
    return send(url, { method: 'PUT', body, headers: { ...chunkHeaders(first, last, file.length), ...headers } });
  }

  function account(overrides: Partial<Creator> = {}, scopes?: string[]) {
    const creator = simulator.addCreator(overrides);
    const tokens = simulator.issueTokens(creator, scopes);
    const headers = {
      authorization: `Bearer ${tokens.access_token}`,
      'content-type': 'application/json; charset=UTF-8',
    };

    async function call(path: string, body?: unknown) {
      const response = await send(`${API}/post/publish/${path}/`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });
      const text = await response.text();
      const { data, error } = JSON.parse(text);
      return {
        outcome: `${response.status} ${error.code}`,
        message: error.message,
        data,
        text,
        headers: response.headers,
      };
    }

    const initVideo = (source_info: object = fileSource(1000), info: object = {}) =>
      call('video/init', { post_info: { ...PUBLIC_POST, ...info }, source_info });
    const initDraft = (source_info: object = fileSource(1000)) => call('inbox/video/init', { source_info });
    const status = (publish_id: string) => call('status/fetch', { publish_id });

    async function finish(publishId: string) {
      await pass(simulator.readings.processingMs);
      const post = simulator.posts().find((each) => each.publishId === publishId);
      if (!post) throw new Error('The init was not accepted');
      return post;
    }

    async function postVideo(file: Uint8Array, info: object | 'draft' = {}) {
      const source = fileSource(file.length);
      const { data } = await (info === 'draft' ? initDraft(source) : initVideo(source, info));
      await put(data.upload_url, file);
      return finish(data.publish_id);
    }

    async function postPhotos(urls: string[], overrides?: object) {
      return finish((await call('content/init', photoBody(urls, overrides))).data.publish_id);
    }

    return { creator, tokens, headers, call, initVideo, initDraft, status, finish, postVideo, postPhotos };
  }

  return { simulator, dataDir, hosted, outgoing, send, jump, pass, host, put, account };
}
