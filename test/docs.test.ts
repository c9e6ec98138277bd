import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { repoFile } from './support/files.js';

const PAGES = [
  'README.md',
  ...readdirSync(repoFile('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(repoFile(page), 'utf8');

const examples = [...read('docs/library.md').matchAll(/```js\n(.*?)```\n\n```text\n(.*?)```/gs)];

test('every example of the library shows its output', () => {
  expect(examples).toHaveLength(read('docs/library.md').split('```js\n').length - 1);
});

test.each(examples.map(([, code, output], i) => [i + 1, code, output]))(
  'library example %d prints it',
  (_, code, output) => {
    const options = { cwd: repoFile(''), input: code, encoding: 'utf8' };
    expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe(output);
  },
);

test.each(PAGES)('the links and source paths in %s exist', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link));
  const paths = [...read(page).matchAll(/`((?:src|test|tools|proto|scenarios)\/[\w./-]+)`/g)].map(([, path]) => path);
  expect([...links, ...paths].filter((path) => !existsSync(repoFile(path)))).toEqual([]);
});
