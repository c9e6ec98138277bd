/** A clock counts steps from 0 until it is unsubscribed. Fast time and real time differ in nothing else. */
import { defer, Observable } from 'rxjs';

export type Clock = Observable<number>;

/** Steps as fast as the subscriber takes them, and returns from `subscribe` only when the run is over. */
export function fastClock(): Clock {
  return new Observable((subscriber) => {
    for (let step = 0; !subscriber.closed; step++) subscriber.next(step);
  });
}

/** When steps are overdue, sockets and signals still get a turn this often. */
const MAX_BUSY_MS = 10;

/** A clock that can be paused, stepped and re-paced. Each step is due at a fixed time, so late timers add no drift. */
export class Pacer {
  /** For one subscriber at a time. */
  readonly clock: Clock;
  /** While it holds, steps follow each other without a wait, even in a pause. */
  isRushing = false;
  private dueMs = NaN;
  private owed = 0;
  private wake: (() => void) | undefined;

  /**
   * @param stepsPerSecond 0 starts it paused.
   * @param nowMs A monotonic clock, such as `() => performance.now()`.
   */
  constructor(
    private stepsPerSecond: number,
    private readonly nowMs: () => number,
  ) {
    this.clock = new Observable((subscriber) => {
      let step = 0;
      let timer: ReturnType<typeof setTimeout> | undefined;
      const tick = (): void => {
        const untilMs = nowMs() + MAX_BUSY_MS;
        while (!subscriber.closed && nowMs() < untilMs && this.takeTurn()) subscriber.next(step++);
        if (!subscriber.closed) wake();
      };
      const wake = (this.wake = () => {
        clearTimeout(timer);
        const waitMs =
          this.isRushing || this.owed > 0 ? 0 : this.stepsPerSecond === 0 ? Infinity : this.dueMs - nowMs();
        if (waitMs < Infinity) timer = setTimeout(tick, Math.max(0, waitMs));
      });
      this.dueMs = nowMs();
      this.owed = 0;
      wake();
      return () => {
        clearTimeout(timer);
        if (this.wake === wake) this.wake = undefined;
      };
    });
  }

  /** @param stepsPerSecond 0 pauses. */
  pace(stepsPerSecond: number): void {
    const nowMs = this.nowMs();
    // The part of a step that has passed is kept, but a backlog is not.
    const waitSteps = this.stepsPerSecond > 0 ? Math.max(0, ((this.dueMs - nowMs) * this.stepsPerSecond) / 1000) : 0;
    this.stepsPerSecond = stepsPerSecond;
    this.dueMs = nowMs + ((1000 * waitSteps) / stepsPerSecond || 0);
    this.wake?.();
  }

  /** One more step, now. */
  step(): void {
    this.owed++;
    this.wake?.();
  }

  private takeTurn(): boolean {
    if (this.isRushing || this.owed > 0) {
      if (!this.isRushing) this.owed--;
      this.dueMs = this.nowMs() + 1000 / this.stepsPerSecond;
      return true;
    }
    if (this.stepsPerSecond === 0 || this.dueMs > this.nowMs()) return false;
    this.dueMs += 1000 / this.stepsPerSecond;
    return true;
  }
}

/**
 * Steps at a steady pace.
 * @param nowMs A monotonic clock, such as `() => performance.now()`.
 */
export function pacedClock(stepsPerSecond: number, nowMs: () => number): Clock {
  return defer(() => new Pacer(stepsPerSecond, nowMs).clock);
}
