// Bundles the display into dist/page/, with the licence of the chart library that goes into it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = new URL('..', import.meta.url);
const licence = readFileSync(new URL('node_modules/uplot/LICENSE', root), 'utf8');
await build({
  absWorkingDir: fileURLToPath(root),
  entryPoints: [
    { in: 'src/display/main.ts', out: 'display' },
    { in: 'src/display/display.css', out: 'display' },
    { in: 'src/display/index.html', out: 'index' },
  ],
  loader: { '.html': 'copy' },
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  banner: { js: `/* Includes uPlot.\n${licence}*/` },
  logLevel: 'warning',
});
