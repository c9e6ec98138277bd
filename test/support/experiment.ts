import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { intrail } from './command.js';
import { repoFile, scratch } from './files.js';

/** A scratch folder with `e.yaml`, an experiment on the reference conditions. */
export function experimentWith(more = '', files = {}) {
  const text = `version: 1\nscenario: ${JSON.stringify(repoFile('scenarios/reference.yaml'))}\nruns: 12\nseed: 5\n${more}`;
  const path = scratch({ 'e.yaml': text, ...files });
  const args = (out, ...rest) => ['experiment', path('e.yaml'), '--out', path(out), '--format', 'json', ...rest];
  const csv = (out) => (existsSync(path(`${out}/runs.csv`)) ? readFileSync(path(`${out}/runs.csv`), 'utf8') : '');
  return {
    path,
    args,
    csv,
    rows: (out) => parse(csv(out), { columns: true, cast: true }),
    run: (out, ...rest) => intrail(...args(out, ...rest)),
  };
}

export const BOTH_LAWS = 'grid:\n  aircraft.*.spacing.law: [baseline, predictive]\n';
