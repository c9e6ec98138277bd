/** Carries out an experiment in a folder, from wherever it stood. Records are stored in order, whoever flew them. */
import { statSync } from 'node:fs';
import { AppendFile } from '../formats/append-file.js';
import { OutputFile } from '../formats/output-file.js';
import { productVersion } from '../formats/package-files.js';
import { inputError } from '../trajectory/diagnostic.js';
import { type Experiment, trialAt } from './experiment.js';
import { type Folder, FOLDER_VERSION, type Manifest } from './folder.js';
import type { Pool } from './pool.js';
import { RunsCsv } from './runs-csv.js';
import { Tally } from './tally.js';
import type { RunRecord, Trials } from './trials.js';

export interface Conductor {
  /** Called only if there is something left to fly. */
  openPool(): Promise<Pool>;
  /** For checking the experiment in this thread. */
  readonly trials: Trials;
  progress(done: number, total: number): void;
  note(text: string): void;
  /** Settles to stop early. */
  readonly stopped: Promise<unknown>;
}

export interface Outcome {
  readonly manifest: Manifest;
  /** By condition. */
  readonly tallies: readonly Tally[];
}

/** The folder has to be locked. */
export async function conduct(experiment: Experiment, folder: Folder, conductor: Conductor): Promise<Outcome> {
  const stored = folder.admit(experiment);
  const total = experiment.runs * experiment.conditions.length;
  const tallies = experiment.conditions.map(() => new Tally(experiment.toleranceS));
  const csv = new RunsCsv(experiment);
  let manifest: Manifest = { version: FOLDER_VERSION, madeBy: stored?.madeBy ?? [], experiment };
  if (!stored) folder.writeManifest(manifest);

  let [done, journalBytes] = [0, 0];
  let last: RunRecord | undefined;
  const table = new OutputFile(folder.csvFile);
  try {
    table.write(csv.header);
    for await (const { record, endBytes } of folder.records(experiment)) {
      if (++done > total) {
        throw inputError(
          'fewer-runs',
          `${folder.path} holds more than ${experiment.runs} runs.`,
          `Ask for ${stored?.experiment.runs} or more, or name another folder.`,
        );
      }
      tallies[record.condition - 1].add(record);
      table.write(csv.rows(record));
      journalBytes = endBytes;
      if (record.error === undefined) last = record;
    }
    table.commit();
  } finally {
    table.discard();
  }
  if (done === total) return { manifest, tallies };

  if (last) checkSameNumbers(last, conductor.trials.fly(last), folder);
  if (done > 0) conductor.note(`Resuming after ${done} of ${total} runs.`);
  if (journalBytes < folder.journalBytes)
    conductor.note(
      `${folder.journalFile} is cut short or damaged from line ${done + 1}. The runs from there are flown again.`,
    );
  manifest = {
    ...manifest,
    madeBy: [...new Set([...manifest.madeBy, `intrail ${productVersion()} on Node ${process.version}`])],
  };
  folder.writeManifest(manifest);

  const journal = new AppendFile(folder.journalFile, journalBytes);
  const rows = new AppendFile(folder.csvFile, statSync(folder.csvFile).size);
  try {
    const pool = await conductor.openPool();
    conductor.progress(done, total);
    await flyInOrder(pool, experiment, done, conductor.stopped, (line) => {
      const record = JSON.parse(line) as RunRecord;
      journal.append(`${line}\n`);
      rows.append(csv.rows(record));
      tallies[record.condition - 1].add(record);
      conductor.progress(++done, total);
    }).finally(() => pool.close());
  } finally {
    journal.close();
    rows.close();
  }
  return { manifest, tallies };
}

/** The version alone would not show a changed build, nor a changed module that the user's laws import. */
function checkSameNumbers(stored: RunRecord, again: RunRecord, folder: Folder): void {
  const scores = ({ pairs, aircraftSeconds }: RunRecord): string =>
    JSON.stringify([aircraftSeconds, pairs.map((pair) => [pair.deliveryErrorS, pair.speedCommands, pair.fuelKg])]);
  if (scores(stored) === scores(again)) return;
  const message = `Run ${stored.run} no longer gives the numbers that ${folder.path} holds, so new runs would not belong with them.`;
  throw inputError(
    'other-numbers',
    message,
    `Name another folder with --out. For a report of what is there, run: intrail report ${folder.path}`,
  );
}

function flyInOrder(
  pool: Pool,
  experiment: Experiment,
  from: number,
  stopped: Promise<unknown>,
  store: (line: string) => void,
): Promise<void> {
  const total = experiment.runs * experiment.conditions.length;
  const early = new Map<number, string>();
  let [asked, next, isOver] = [from, from, false];
  return new Promise<void>((resolve, reject) => {
    const take = (index: number, line: string): void => {
      if (isOver) return;
      for (early.set(index, line); early.has(next); early.delete(next++)) store(early.get(next)!);
      if (next === total) resolve();
      else ask();
    };
    const ask = (): void => {
      for (; asked < Math.min(total, next + pool.capacity); asked++) {
        const index = asked;
        pool
          .fly(trialAt(experiment, index))
          .then((line) => take(index, line))
          .catch((error) => {
            isOver = true;
            reject(error);
          });
      }
    };
    void stopped.then(() => resolve());
    ask();
  }).finally(() => (isOver = true));
}
