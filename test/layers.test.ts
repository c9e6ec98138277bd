import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { repoFile } from './support/files.js';

const eslint = new ESLint({ cwd: repoFile('') });

test.each([
  ['avionics', "import '../trajectory/route.js';", 0],
  ['avionics', "import '../world/aircraft.js';", 1],
  ['world', "import '../avionics/spacing.js';", 1],
  ['physics', "import '../trajectory/route.js';", 1],
  ['simulation', "import 'node:fs';", 1],
  ['world', 'export const x = Math.random();', 1],
  ['formats', "import 'node:fs';", 0],
])('in %s, the linter finds in %j %d faults', async (folder, code, faults) => {
  const [result] = await eslint.lintText(code, { filePath: `src/${folder}/sample.ts` });
  expect(result.errorCount).toBe(faults);
});
