// Installs the dependencies if they are missing or older than the lock file, so that `npm start` and `npm test`
// work on a fresh clone. Uses nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const installed = new URL('node_modules/.package-lock.json', root);
const isCurrent =
  existsSync(new URL('node_modules/vitest', root)) &&
  existsSync(installed) &&
  statSync(installed).mtimeMs >= statSync(new URL('package-lock.json', root)).mtimeMs;

if (!isCurrent) {
  console.error('Installing dependencies...');
  const { status } = spawnSync('npm ci --include=dev', { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
