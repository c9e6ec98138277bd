/** Flies the trials of whatever experiments are posted to a Redis server. It reads nothing from disk but its own laws. */
import { Worker } from 'bullmq';
import { productVersion } from '../formats/package-files.js';
import { NOWHERE, validate } from '../simulation/validation.js';
import { experimentSchema } from './experiment.js';
import { lawsFor } from './laws.js';
import { type Pool, ThreadPool } from './pool.js';
import { connect, type Job, type Posting, QUEUE } from './redis-link.js';

/** A worker that has not renewed its lock for this long is taken to be dead, and its trials go to others. */
const LOCK_MS = 6000;
const STALL_CHECK_MS = 2000;
const MAX_STALLS = 20;

/** The threads of an experiment are let go after this long without a trial of it. */
const IDLE_MS = 30_000;

export interface WorkerOptions {
  readonly url: string;
  readonly threads: number;
  readonly lawsFile: string | undefined;
  readonly note: (text: string) => void;
}

interface Hosted {
  readonly pool: Promise<Pool>;
  busy: number;
  idle?: NodeJS.Timeout;
}

/** @returns How to stop it: it finishes the trials in hand first. */
export async function startWorker({ url, threads, lawsFile, note }: WorkerOptions): Promise<() => Promise<void>> {
  const redis = await connect(url);
  const hosted = new Map<string, Hosted>();

  async function open(key: string): Promise<Pool> {
    const posting = JSON.parse((await redis.get(key)) ?? 'null') as Posting | null;
    if (!posting) throw new Error('The experiment is no longer posted.');
    if (posting.productVersion !== productVersion()) {
      throw new Error(
        `It runs intrail ${productVersion()}, and the experiment ${posting.productVersion}. Install the same release on every host.`,
      );
    }
    const experiment = validate(experimentSchema, posting.experiment, NOWHERE);
    await lawsFor(experiment, lawsFile);
    note(`Flying ${experiment.description ?? 'an experiment'}`);
    return new ThreadPool({ experiment, lawsFile }, threads);
  }

  async function release(key: string, { pool, idle }: Hosted): Promise<void> {
    clearTimeout(idle);
    hosted.delete(key);
    await (await pool.catch(() => undefined))?.close();
  }

  async function fly({ key, run, condition }: Job): Promise<string> {
    const host: Hosted = hosted.get(key) ?? { pool: open(key), busy: 0 };
    hosted.set(key, host);
    clearTimeout(host.idle);
    host.busy++;
    try {
      return await (await host.pool).fly({ run, condition });
    } finally {
      if (--host.busy === 0) host.idle = setTimeout(() => void release(key, host), IDLE_MS);
    }
  }

  const worker = new Worker<Job, string>(QUEUE, (job) => fly(job.data), {
    connection: redis,
    concurrency: 2 * threads,
    lockDuration: LOCK_MS,
    stalledInterval: STALL_CHECK_MS,
    maxStalledCount: MAX_STALLS,
  });
  let lastText = '';
  const noteOnce = (text: string): void => void (text === lastText || note((lastText = text)));
  worker.on('error', (error) => noteOnce(`Redis: ${error.message}. Trying again.`));
  worker.on('failed', (_, error) => noteOnce(`A run was handed back: ${error.message}`));
  await worker.waitUntilReady();
  return async () => {
    await worker.close(redis.status !== 'ready');
    await Promise.all([...hosted].map(([key, host]) => release(key, host)));
    redis.disconnect();
  };
}
