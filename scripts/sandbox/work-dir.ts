import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export interface WorkDir {
  path: string;
  /** Removes the folder if it is a temporary one. */
  release(): void;
}

/** The given folder, or else a temporary one that goes on release, or when the process exits. */
export function workDir(given: string | undefined, purpose: string): WorkDir {
  if (given !== undefined) {
    mkdirSync(given, { recursive: true });
    return { path: resolve(given), release: () => undefined };
  }
  const path = mkdtempSync(join(tmpdir(), `clipferry-${purpose}-`));
  function release(): void {
    process.off('exit', release);
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', release);
  return { path, release };
}
