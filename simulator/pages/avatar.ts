import sharp from 'sharp';
import type { Creator } from '../world/creator.ts';
import { HOUR, SECOND } from '../world/durations.ts';
import { AVATAR_HOST } from '../world/hosts.ts';
import type { World } from '../world/world.ts';

const COLOURS = ['#1f5c4d', '#a8472b', '#34508c', '#7a3d6b', '#85620f'];

export function avatarUrl(world: World, creator: Creator): string {
  const expires = Math.floor((world.now() + 2 * HOUR) / SECOND);
  return `https://${AVATAR_HOST}/avatar/${world.creators.indexOf(creator)}.jpeg?x-expires=${expires}`;
}

export async function avatarImage(world: World, url: URL): Promise<Response> {
  const index = Number(/^\/avatar\/(\d+)\.jpeg$/.exec(url.pathname)?.[1]);
  if (!world.creators[index]) return new Response(null, { status: 404 });
  const isFresh = Number(url.searchParams.get('x-expires')) * SECOND > world.now();
  if (!isFresh) return new Response(null, { status: 403 });

  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200" viewBox="0 0 100 100">
    <rect width="100" height="100" fill="${COLOURS[index % COLOURS.length]}"/>
    <circle cx="66" cy="34" r="13" fill="#f4c26b"/>
    <path d="M44 20 60 46h-7l14 22H47v12h-6V68H21l14-22h-7z" fill="#f7f1e4"/>
  </svg>`;
  const jpeg = await sharp(Buffer.from(drawing)).jpeg({ quality: 90 }).toBuffer();
  return new Response(new Uint8Array(jpeg), { headers: { 'content-type': 'image/jpeg' } });
}
