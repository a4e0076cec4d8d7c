import { spawnSync } from 'node:child_process';
import project from '../../package.json' with { type: 'json' };

const pathOf = (kind: string): string => `.output/${project.name}-${project.version}-${kind}.zip`;

export const archives = { chrome: pathOf('chrome'), firefox: pathOf('firefox'), sources: pathOf('sources') };

/** Also leaves both builds unpacked in `.output`. WXT packs the sources along with the Firefox build. */
export function makeArchives(): void {
  for (const browser of ['chrome', 'firefox']) {
    const command = ['node_modules/wxt/bin/wxt.mjs', 'zip', '--browser', browser];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    if (status !== 0) throw new Error(`The ${browser} archive was not made.\n${stdout}${stderr}`);
  }
}
