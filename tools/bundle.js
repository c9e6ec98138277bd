// Bundles the display for the browser, and the command so that it starts in a third of the time.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** With the licence of each package that goes into it. */
async function bundle(options) {
  rmSync(join(root, options.outdir), { recursive: true, force: true });
  const common = { absWorkingDir: root, bundle: true, format: 'esm', metafile: true, logLevel: 'warning' };
  const { metafile } = await build({ ...common, ...options });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = [...new Set(packages)].sort().map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const files = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
  });
  writeFileSync(join(root, options.outdir, 'LICENSES.txt'), licences.join('\n\n\n'));
}

await bundle({
  entryPoints: [
    { in: 'src/display/main.ts', out: 'display' },
    { in: 'src/display/display.css', out: 'display' },
    { in: 'src/display/index.html', out: 'index' },
  ],
  outdir: 'dist/page',
  loader: { '.html': 'copy' },
  minify: true,
  target: 'es2022',
});

await bundle({
  entryPoints: { main: 'src/cli/main.ts', thread: 'src/experiment/thread.ts' },
  outdir: 'dist/cli',
  platform: 'node',
  target: 'node20',
  splitting: true,
  external: ['bullmq', 'ioredis', 'piscina', 'ws'],
  // Its ES build, of which little is used.
  alias: { rxjs: './node_modules/rxjs/dist/esm/index.js' },
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
});
chmodSync(join(root, 'dist/cli/main.js'), 0o755);
