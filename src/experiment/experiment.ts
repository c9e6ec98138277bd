/** An experiment with all its files read in: plain data that stands alone, in a folder or on another machine. */
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { scenarioSchema, SEED_RANGE } from '../simulation/scenario-schema.js';
import { numberIn } from '../simulation/validation.js';

export const RUNS_RANGE = { min: 1, max: 1_000_000 };
export const MAX_CONDITIONS = 200;

export const settings = z.record(z.string().min(1).max(200), z.unknown());

export const experimentKeys = {
  description: z.string().max(2000).optional(),
  runs: numberIn(RUNS_RANGE, 'For each condition.').int(),
  seed: numberIn(SEED_RANGE, "Default: the scenario's.").int(),
  toleranceS: numberIn({ min: 0.01, max: 3600 }, 'The delivery error that the report counts as met.').default(5),
  costRuns: numberIn({ ...RUNS_RANGE, min: 0 }, 'So many runs are also flown unguided, for what spacing costs.')
    .int()
    .default(100),
};

const condition = z.strictObject({
  name: z.string(),
  /** As the user gave them. */
  parameters: settings,
  /** The same, with their files read. */
  settings,
});

export const experimentSchema = z.strictObject({
  ...experimentKeys,
  scenario: scenarioSchema,
  conditions: z.array(condition).min(1).max(MAX_CONDITIONS),
  /** The module of the user's own laws: where it was, and the hash of its text. */
  laws: z.strictObject({ file: z.string(), sha256: z.string() }).optional(),
});

export type Experiment = z.output<typeof experimentSchema>;

export type Condition = Experiment['conditions'][number];

/** One run in one condition. Both count from 1. */
export interface Trial {
  readonly run: number;
  readonly condition: number;
}

/** Every condition of a run comes before the next run, so that an experiment cut short is still paired. */
export function trialAt({ conditions }: Experiment, index: number): Trial {
  return { run: Math.floor(index / conditions.length) + 1, condition: (index % conditions.length) + 1 };
}

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

const COSMETIC = ['source', 'description', 'expect', '$schema'];

/** A hash of all that decides the results of a run. Where the files lie, and the number of runs, do not. */
export function fingerprint({ seed, scenario, conditions, laws, costRuns }: Experiment): string {
  const canonical = (_: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const entries = Object.entries(value).filter(([key]) => !COSMETIC.includes(key));
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return sha256(
    JSON.stringify([seed, scenario, conditions.map((one) => one.settings), laws?.sha256, costRuns], canonical),
  );
}
