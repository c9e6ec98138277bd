// Installs the product as a user would, from a tarball and from a git URL, and tries the command, library and types.
// The git install takes the last commit, not the work tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'intrail-package-'));

const PROGRAM = `
import { readScenario, runScenario, type RunResult } from 'intrail';
const result: RunResult = runScenario(readScenario('scenarios/report.yaml'));
console.log(result.pairs[0].deliveryErrorS);
`;

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

function tryInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const intrail = (...args) => run(folder, join(folder, 'node_modules/.bin/intrail'), ...args);

  intrail('init');
  const served = intrail('serve', 'scenarios/report.yaml', '--port', '0', '--rate', '100000', '--format', 'json');
  assert.equal(Math.round(JSON.parse(served).pairs[0].deliveryErrorS), 15);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', 'program.ts');
  assert.equal(Math.round(Number(run(folder, process.execPath, 'program.js'))), 15);
  console.log(`Installed from ${name}: the command, library and types work.`);
}

try {
  run(root, 'npm', 'pack', '--pack-destination', scratch);
  tryInstall('tarball', join(scratch, readdirSync(scratch)[0]));
  tryInstall('git', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
