/** Where trials are flown. */
import { setFlagsFromString } from 'node:v8';
import { Piscina } from 'piscina';
import type { Trial } from './experiment.js';
import type { ThreadData } from './thread.js';
import { failedRun } from './trials.js';

export interface Pool {
  /** How many trials to keep under way. */
  readonly capacity: number;
  /** A run record in JSON. It rejects only if the pool itself has failed. */
  fly(trial: Trial): Promise<string>;
  /** Drops whatever is under way. */
  close(): Promise<void>;
}

/** Enough that no thread waits for a slow trial ahead of it to be stored. */
const TRIALS_PER_THREAD = 8;

export class ThreadPool implements Pool {
  readonly capacity: number;
  private readonly threads: Piscina<Trial, string>;
  private isClosed = false;

  constructor(workerData: ThreadData, count: number) {
    // Left alone, each thread's heap grows to four times what is live in it. This bounds that, and not a large scenario.
    setFlagsFromString('--heap-growing-percent=40');
    this.capacity = TRIALS_PER_THREAD * count;
    this.threads = new Piscina({
      filename: new URL('./thread.js', import.meta.url).href,
      workerData,
      minThreads: count,
      maxThreads: count,
    });
    // A thread that dies fails its trial, and is replaced.
    this.threads.on('error', () => undefined);
  }

  async fly(trial: Trial): Promise<string> {
    try {
      return await this.threads.run(trial);
    } catch (error) {
      if (this.isClosed) throw error;
      return JSON.stringify(failedRun(trial, `Its thread died: ${(error as Error).message}.`));
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.threads.destroy();
  }
}
