/** Hands trials to `intrail worker` processes, through BullMQ. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { productVersion } from '../formats/package-files.js';
import { inputError } from '../trajectory/diagnostic.js';
import type { Experiment, Trial } from './experiment.js';
import type { Pool } from './pool.js';
import { addressOf, connect, type Job, type Posting, QUEUE, redisError } from './redis-link.js';

const HEARTBEAT_MS = 2000;

/** Without a heartbeat the posting expires, and workers drop its jobs. */
const POSTING_LIFE_S = 60;
const GIVE_UP_MS = 30_000;

/** A trial that a dead worker held is handed on after some seconds, and those behind it must not run dry meanwhile. */
const TRIALS_PER_WORKER = 256;

export class RedisPool implements Pool {
  capacity = TRIALS_PER_WORKER;
  private readonly key = `intrail-${randomUUID()}`;
  private readonly queue: Queue<Job, string>;
  private readonly events: QueueEvents;
  private readonly waiting = new Map<string, { resolve: (record: string) => void; reject: (error: Error) => void }>();
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS);
  private heardMs = performance.now();
  private workers = NaN;
  private failure: Error | undefined;

  private constructor(
    private readonly redis: Redis,
    private readonly url: string,
    private readonly note: (text: string) => void,
  ) {
    this.queue = new Queue(QUEUE, { connection: redis });
    // From the oldest event kept, so that none is missed while the listener connects.
    this.events = new QueueEvents(QUEUE, { connection: redis, lastEventId: '0' });
    // The heartbeat tells a lost server from a hiccup.
    this.queue.on('error', () => undefined);
    this.events.on('error', () => undefined);
    this.events.on('completed', ({ jobId, returnvalue }) => this.waiting.get(jobId)?.resolve(returnvalue));
    this.events.on('failed', ({ jobId, failedReason }) => {
      this.waiting
        .get(jobId)
        ?.reject(inputError('worker-failed', `A worker gave up: ${failedReason}`, 'Then give the same command again.'));
    });
  }

  static async open(url: string, experiment: Experiment, note: (text: string) => void): Promise<RedisPool> {
    const pool = new RedisPool(await connect(url), url, note);
    const posting: Posting = { productVersion: productVersion(), experiment };
    await pool.redis
      .set(pool.key, JSON.stringify(posting), 'EX', POSTING_LIFE_S)
      .catch((error: Error) => pool.fail(`refused the experiment (${error.message})`));
    return pool;
  }

  fly(trial: Trial): Promise<string> {
    const jobId = `${this.key}-${trial.run}-${trial.condition}`;
    return new Promise<string>((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.set(jobId, { resolve, reject });
      this.queue
        .add('trial', { ...trial, key: this.key }, { jobId, removeOnComplete: true, removeOnFail: true })
        .catch((error: Error) => this.fail(`refused a run (${error.message})`));
    }).finally(() => this.waiting.delete(jobId));
  }

  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    const tidy = Promise.allSettled([
      this.redis.del(this.key),
      ...[...this.waiting.keys()].map((id) => this.queue.remove(id)),
      this.events.close(),
    ]);
    await Promise.race([tidy, sleep(HEARTBEAT_MS, undefined, { ref: false })]);
    this.redis.disconnect();
  }

  private beat(): void {
    if (performance.now() - this.heardMs > GIVE_UP_MS) return this.fail(`has not answered for ${GIVE_UP_MS / 1000} s`);
    Promise.all([this.redis.expire(this.key, POSTING_LIFE_S), this.queue.getWorkersCount()]).then(
      ([isPosted, workers]) => {
        if (!isPosted) this.fail('has lost the experiment');
        if (workers === 0 && this.workers !== 0)
          this.note(`Waiting for workers. On each host, run: intrail worker --redis redis://${addressOf(this.url)}`);
        this.heardMs = performance.now();
        this.workers = workers;
        this.capacity = TRIALS_PER_WORKER * Math.max(1, workers);
      },
      () => undefined,
    );
  }

  private fail(cause: string): void {
    this.failure ??= redisError(this.url, cause);
    for (const { reject } of this.waiting.values()) reject(this.failure);
  }
}
