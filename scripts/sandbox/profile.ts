import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { extensionId, extensionKey } from './identity.ts';

const strings = v.optional(v.array(v.string()), () => []);
const Manifest = v.looseObject({ host_permissions: strings, optional_host_permissions: strings });
const Preferences = v.looseObject({ extensions: v.optional(v.looseObject({ pinned_extensions: strings }), {}) });

/** Copies the built extension into the profile and returns the copy's path. Only the manifest differs. */
export async function copyExtension(builtDir: string, profileDir: string, grantAllSites: boolean): Promise<string> {
  const source = join(builtDir, 'manifest.json');
  if (!existsSync(source)) throw new Error(`There is no built extension in ${builtDir}. Run: npm run build`);
  const manifest = v.parse(Manifest, JSON.parse(await readFile(source, 'utf8')));
  if (grantAllSites) manifest.host_permissions.push(...manifest.optional_host_permissions.splice(0));

  const copy = join(profileDir, 'unpacked-extension');
  if (existsSync(copy) && (await scriptsHash(copy)) !== (await scriptsHash(builtDir))) await forgetWorker(profileDir);
  await rm(copy, { recursive: true, force: true });
  await cp(builtDir, copy, { recursive: true });
  await writeFile(join(copy, 'manifest.json'), JSON.stringify({ ...manifest, key: extensionKey }));
  return copy;
}

async function scriptsHash(dir: string): Promise<string> {
  const scripts = (await readdir(dir, { recursive: true })).filter((name) => /\.m?js$/.test(name));
  const hash = createHash('sha256');
  for (const name of scripts.sort()) hash.update(await readFile(join(dir, name)));
  return hash.digest('hex');
}

/** Chromium would go on running its cached copy of the old background script. The extension's data is elsewhere. */
async function forgetWorker(profileDir: string): Promise<void> {
  for (const folder of ['Database', 'ScriptCache']) {
    await rm(join(profileDir, 'Default', 'Service Worker', folder), { recursive: true, force: true });
  }
}

export async function pinExtension(profileDir: string): Promise<void> {
  const path = join(profileDir, 'Default', 'Preferences');
  const preferences = v.parse(Preferences, existsSync(path) ? JSON.parse(await readFile(path, 'utf8')) : {});
  const pinned = preferences.extensions.pinned_extensions;
  if (pinned.includes(extensionId)) return;
  pinned.push(extensionId);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, JSON.stringify(preferences));
}
