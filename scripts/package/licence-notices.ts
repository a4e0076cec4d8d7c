import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The licence text of each package that has a module in a bundle. */
export async function licenceNotices(modulePaths: string[]): Promise<string> {
  const folders = modulePaths.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map(async (folder) => {
    const { name, version, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? await readFile(join(folder, file), 'utf8') : ''}`;
  });
  return (await Promise.all(notices)).join('\n\n');
}
