import type { Plugin } from 'vite';
import { problems, tiktokProblems } from '../../utils/text/catalogue.ts';

function withoutWords(table: object): string {
  return JSON.stringify(table, (key, value) => (key === 'message' || key === 'advice' ? undefined : value));
}

/** In the browser all text comes from `_locales`, so the bundles keep only each problem's code and remedy. */
export function withoutEnglish(): Plugin {
  return {
    name: 'without-english',
    enforce: 'pre',
    load: {
      filter: { id: /\/utils\/text\/catalogue\.ts$/ },
      handler: () => `
        export const texts = {};
        export const problems = ${withoutWords(problems)};
        export const tiktokProblems = ${withoutWords(tiktokProblems)};`,
    },
  };
}
