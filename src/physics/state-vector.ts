import type { Position } from './geodesy.js';

/** Where an aircraft was at one time, and how it moved: an ADS-B report, a sensor reading or the truth. */
export interface StateVector extends Position {
  readonly callsign: string;
  /** The time that the values apply to, which may be before the time that they arrive. */
  readonly timeS: number;
  /** Pressure altitude. */
  readonly altitudeFt: number;
  readonly groundSpeedKt: number;
  /** Clockwise from true north. */
  readonly trackDeg: number;
  /** Positive in a climb. */
  readonly verticalRateFpm: number;
}
