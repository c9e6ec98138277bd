import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** A folder of src/ imports only from the rows above its own. */
const LAYERS = [
  ['math'],
  ['physics'],
  ['trajectory'],
  ['avionics', 'world', 'planning'],
  ['simulation'],
  ['formats'],
  ['feed', 'recording', 'experiment', 'display'],
  ['cli'],
];
const LAST_PORTABLE_ROW = LAYERS.findIndex((row) => row.includes('simulation'));

function layerRules(folder, row) {
  const forbidden = [...LAYERS.slice(row).flat(), 'index.js'].filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
      message: `src/${folder} may import only from the layers above it (docs/development.md).`,
    },
  ];
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (row <= LAST_PORTABLE_ROW) {
    const message = 'This layer is deterministic and runs in a browser: no I/O, wall clock or global random numbers.';
    patterns.push({ regex: `^(node:|(ws|${builtinModules.join('|')})$)`, message });
    const globals = ['process', 'Buffer', 'console', 'Date', 'performance'];
    rules['no-restricted-globals'] = ['error', ...globals.map((name) => ({ name, message }))];
    rules['no-restricted-properties'] = ['error', { object: 'Math', property: 'random', message }];
  }
  return { files: [`src/${folder}/**/*.ts`], rules };
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.js', '**/*.mjs'],
    languageOptions: {
      globals: Object.fromEntries(['console', 'process', 'performance', 'URL'].map((name) => [name, 'readonly'])),
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  LAYERS.flatMap((row, index) => row.map((folder) => layerRules(folder, index))),
);
