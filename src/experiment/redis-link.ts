/** What an experiment and its workers agree on in Redis. */
import { Redis } from 'ioredis';
import { type InputError, inputError } from '../trajectory/diagnostic.js';
import type { Experiment, Trial } from './experiment.js';

export const QUEUE = 'intrail';

export interface Job extends Trial {
  /** The key of its {@link Posting}. */
  readonly key: string;
}

export interface Posting {
  readonly productVersion: string;
  readonly experiment: Experiment;
}

/** Without the password. */
export function addressOf(url: string): string {
  return new URL(url).host;
}

export function redisError(url: string, cause: string): InputError {
  return inputError(
    'redis',
    `Redis at ${addressOf(url)} ${cause}.`,
    'Check that it is running and the --redis URL, then give the same command again.',
  );
}

/** Fails at once if there is no server. Once connected, it reconnects for ever. */
export async function connect(url: string): Promise<Redis> {
  let hasConnected = false;
  let cause = 'the connection was closed';
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (hasConnected ? 1000 : null),
  });
  redis.on('error', (error: NodeJS.ErrnoException) => (cause = error.code ?? error.message));
  let timer: NodeJS.Timeout | undefined;
  try {
    const silence = new Promise((_, reject) => (timer = setTimeout(() => reject((cause = 'no answer')), 10_000)));
    await Promise.race([redis.connect().then(() => redis.ping()), silence]);
  } catch {
    redis.disconnect();
    throw redisError(url, `cannot be reached (${cause.replace(/\.$/, '')})`);
  } finally {
    clearTimeout(timer);
  }
  hasConnected = true;
  return redis;
}
