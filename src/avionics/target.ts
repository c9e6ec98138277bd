import type { StateVector } from '../physics/state-vector.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { DEFAULT_PATH_LIMITS, type PathLimits, Tracker } from './tracker.js';

export interface TrackingLimits extends PathLimits {
  /** How long a state vector is carried forward before it is too old to use. */
  readonly staleAfterS: number;
}

export const DEFAULT_TRACKING_LIMITS: TrackingLimits = { ...DEFAULT_PATH_LIMITS, staleAfterS: 10 };

export type TargetStatus = 'valid' | 'waiting' | 'stale' | 'off-path' | 'finished';

/** What the avionics know of one aircraft, ownship or lead, from the state vectors received so far. */
export class Target {
  private readonly tracker: Tracker;
  private readonly staleAfterS: number;
  private lastHeardS = -Infinity;
  private isOnPath = false;
  /** When it crosses the end, if that is within the life of its last state vector. */
  private crossingS = Infinity;
  private hasCrossed = false;

  constructor(trajectory: Trajectory, limits: Partial<TrackingLimits>) {
    this.tracker = new Tracker(trajectory, limits);
    this.staleAfterS = limits.staleAfterS ?? DEFAULT_TRACKING_LIMITS.staleAfterS;
  }

  /** State vectors that come out of order, or after the end (the roll-out, the taxi), are ignored. */
  receive(state: StateVector): void {
    if (this.hasCrossed || !(state.timeS > this.lastHeardS)) return;
    this.lastHeardS = state.timeS;
    this.isOnPath = this.tracker.locate(state);
    if (this.isOnPath) {
      const { ttgS } = this.tracker.plan;
      const remainingS = ttgS / this.tracker.pace;
      this.crossingS = remainingS <= this.staleAfterS ? state.timeS + remainingS : Infinity;
      this.hasCrossed = ttgS <= 0;
    } else {
      this.hasCrossed = this.crossingS <= state.timeS;
      if (!this.hasCrossed) this.crossingS = Infinity;
    }
  }

  statusAt(nowS: number): TargetStatus {
    if (nowS >= this.crossingS) return 'finished';
    if (this.lastHeardS === -Infinity) return 'waiting';
    if (nowS - this.lastHeardS > this.staleAfterS) return 'stale';
    return this.isOnPath ? 'valid' : 'off-path';
  }

  /** After the end it counts on below zero, a second each second. Null when there is no basis for it. */
  ttgAt(nowS: number): number | null {
    const status = this.statusAt(nowS);
    if (status === 'finished') return this.crossingS - nowS;
    return status === 'valid' ? this.tracker.ttgAt(nowS) : null;
  }
}
