import { statSync } from 'node:fs';
import { resolve } from 'node:path';

export function isAddress(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** npm runs scripts in the project's folder, but a relative path is relative to where it was typed. */
export function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

export function missingFile(input: string): string | undefined {
  if (isAddress(input) || statSync(fromCaller(input), { throwIfNoEntry: false })?.isFile()) return undefined;
  return `There is no file at ${input}.`;
}
