import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { findExecutable } from './executable.ts';

export interface Xvfb {
  /** The value for DISPLAY. */
  display: string;
  close(): Promise<void>;
}

export const screenSize = { width: 1280, height: 900 };

export function hasXvfb(): boolean {
  return ['Xvfb', 'xdotool'].every((command) => findExecutable(command) !== undefined);
}

/** A private X display, for what a headless browser lacks: real menus, prompts and the toolbar. */
export async function startXvfb(): Promise<Xvfb> {
  const screen = `${screenSize.width}x${screenSize.height}x24`;
  // Xvfb picks a free display, and writes its number to the descriptor once it is ready.
  const args = ['-displayfd', '3', '-screen', '0', screen, '-nolisten', 'tcp', '-noreset'];
  const child = spawn('Xvfb', args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  const ended = new Promise((resolve) => child.once('close', resolve));
  let output = '';
  child.stderr?.on('data', (chunk) => {
    output += chunk;
  });

  const number = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdio[3] as Readable).once('line', resolve);
    child.once('error', (cause) => reject(new Error('Xvfb could not be started. Is it installed?', { cause })));
    child.once('close', () => reject(new Error(`Xvfb stopped before it had a display.\n${output}`)));
  });

  const stop = (): void => void child.kill();
  process.once('exit', stop);
  return {
    display: `:${number}`,
    async close(): Promise<void> {
      process.off('exit', stop);
      stop();
      await ended;
    },
  };
}
