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

/** What ownship's navigation and air data give its avionics. */
export interface OwnshipData extends StateVector {
  readonly casKt: number;
  readonly mach: number;
  /** Where the air moves to. */
  readonly windEastKt: number;
  readonly windNorthKt: number;
  readonly temperatureK: number;
}
