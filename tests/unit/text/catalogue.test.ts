import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problems, texts, tiktokProblems } from '../../../utils/text/catalogue.ts';
import { englishMessages } from '../../../utils/text/messages-file.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const english = englishMessages();
const source = [...globSync('{components,entrypoints,utils}/**/*.{ts,tsx,html}'), 'wxt.config.ts']
  .filter((path) => !/text.en./.test(path))
  .map(read)
  .join('\n');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

test('every key is used', () => {
  // TikTok's codes are looked up as they arrive.
  const keys = [...Object.keys(texts), ...Object.keys(problems).filter((key) => !(key in tiktokProblems))];
  expect(keys.filter((key) => !source.includes(`'${key}'`) && !source.includes(`__MSG_${key}__`))).toEqual([]);
});

test('every key that is used exists', () => {
  const used = [...matches(source, /\b(?:t|rich)\(\s*'(\w+)'/g), ...matches(source, /__MSG_(\w+?)__/g)];
  expect(used.length).toBeGreaterThan(300);
  expect(used.filter((key) => !(key in texts))).toEqual([]);
  expect(matches(source, /\b(?:refusal|problemFor)\(\s*'(\w+)'/g).filter((key) => !(key in problems))).toEqual([]);
});

test('no key hides another, and each is a name that browsers accept', () => {
  const keys = globSync('utils/text/en/*.ts').flatMap((path) => matches(read(path), /^ {2}(\w+):/gm));
  expect(keys.length).toBe(Object.keys(texts).length + Object.keys(problems).length);
  expect(Object.keys(english).filter((name) => !/^[a-z\d_]+$/.test(name))).toEqual([]);
});

test('TikTok’s required sentences are marked as fixed for translators', () => {
  expect(english.required_declaration).toEqual({
    message: "By posting, you agree to TikTok's {music}",
    description: expect.stringMatching(/^Fixed/),
  });
});

test('no view has a label that is not from the catalogue', () => {
  // Biome's noJsxLiterals covers the text between tags.
  const label =
    /\b((?:aria-(?:label|valuetext|description)|\w*[lL]abel|title|alt|placeholder|hint)=\{?["'`](?!https:)\p{L}.*)/gu;
  expect(matches('<a aria-label="Close" />', label)).toHaveLength(1);
  expect(globSync('{components,entrypoints}/**/*.tsx').flatMap((path) => matches(read(path), label))).toEqual([]);
});

test('no sentence is written outside the catalogue', () => {
  const sentence = /(?<!(?:warn|Error)\(|justification: )(['"`][A-Z][a-z’]+(?: [^\s'"`]+)+[.?…]['"`])/g;
  expect(matches("advice: 'Try it again.'", sentence)).toHaveLength(1);
  expect(matches(source.replace(/^function noteFor.*?^}/ms, ''), sentence)).toEqual([]);
});

test('each message in the troubleshooting page is one that the user can see', () => {
  const quoted = matches(read('docs/troubleshooting.md'), /^\| “(.*?)” +\|/gm);
  const shown = Object.values(english).map(({ message }) => message.replace(/\{\w+\}/g, '…'));
  expect(quoted.length).toBeGreaterThan(15);
  expect(quoted.filter((words) => !shown.some((message) => message.includes(words)))).toEqual([]);
});
