import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const repoFile = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A folder with these files in it, removed when the test ends. Returns a function from names to paths. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'intrail-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name = '') => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  return path;
}
