/** A clock counts steps from 0 until it is unsubscribed. Fast time and real time differ in nothing else. */
import { Observable } from 'rxjs';

export type Clock = Observable<number>;

/** Steps as fast as the subscriber takes them, and returns from `subscribe` only when the run is over. */
export function fastClock(): Clock {
  return new Observable((subscriber) => {
    for (let step = 0; !subscriber.closed; step++) subscriber.next(step);
  });
}

/** When steps are overdue, sockets and signals still get a turn this often. */
const MAX_BUSY_MS = 10;

/**
 * Steps at a steady pace. Each step is due at a fixed time from the start, so late timers do not add up to a drift.
 * @param nowMs A monotonic clock, such as `() => performance.now()`.
 */
export function pacedClock(stepsPerSecond: number, nowMs: () => number): Clock {
  return new Observable((subscriber) => {
    const startMs = nowMs();
    let step = 0;
    const dueMs = (): number => startMs + (step * 1000) / stepsPerSecond;
    const tick = (): void => {
      const untilMs = nowMs() + MAX_BUSY_MS;
      while (!subscriber.closed && dueMs() <= nowMs() && nowMs() < untilMs) subscriber.next(step++);
      if (!subscriber.closed) timer = setTimeout(tick, Math.max(0, dueMs() - nowMs()));
    };
    let timer = setTimeout(tick, 0);
    return () => clearTimeout(timer);
  });
}
