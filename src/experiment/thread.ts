/** What each worker thread runs. Records travel as the JSON lines that are stored. */
import { workerData } from 'piscina';
import type { Experiment, Trial } from './experiment.js';
import { lawsFor } from './laws.js';
import { Trials } from './trials.js';

export interface ThreadData {
  readonly experiment: Experiment;
  readonly lawsFile: string | undefined;
}

const { experiment, lawsFile } = workerData as ThreadData;
const trials = new Trials(experiment, await lawsFor(experiment, lawsFile));

export default function fly(trial: Trial): string {
  return JSON.stringify(trials.fly(trial));
}
