import type { Position } from '../physics/geodesy.js';
import type { Diagnostic, Source } from './diagnostic.js';

/** A fix and its crossing restrictions. The first and the last of a route need both an altitude and a speed. */
export interface Waypoint extends Position {
  readonly id: string;
  readonly altitudeFt?: number;
  /** Angle over the ground of the descent that ends at `altitudeFt`. */
  readonly angleDeg?: number;
  readonly casKt?: number;
  readonly mach?: number;
  /** Rate of the deceleration that ends at `casKt` or `mach`. */
  readonly rateKtPerS?: number;
  readonly source?: Source;
}

/** The greatest CAS allowed below an altitude. */
export interface SpeedLimit {
  readonly altitudeFt: number;
  readonly casKt: number;
  /** Rate of the deceleration to it. */
  readonly rateKtPerS: number;
}

/** Waypoints in flight order, and how to fly them. */
export interface Route {
  readonly waypoints: readonly Waypoint[];
  /** Mach from the top of descent on. Default: the cruise Mach. */
  readonly descentMach?: number;
  /** The CAS at which the descent leaves Mach. Default: the first CAS restriction. */
  readonly transitionCasKt?: number;
  /** Default: 250 kt below 10,000 ft, reached at 0.75 kt/s. `false` lifts it. */
  readonly speedLimit?: Partial<SpeedLimit> | false;
  /** Bank angle of fly-by turns. Default: 22°. */
  readonly bankDeg?: number;
}

export const DEFAULT_BANK_DEG = 22;

/** The report's rate for every speed change that the route gives none for. */
export const DEFAULT_RATE_KT_PER_S = 0.75;

export function speedLimitOf({ speedLimit }: Route): SpeedLimit | undefined {
  if (speedLimit === false) return undefined;
  return {
    altitudeFt: speedLimit?.altitudeFt ?? 10000,
    casKt: speedLimit?.casKt ?? 250,
    rateKtPerS: speedLimit?.rateKtPerS ?? DEFAULT_RATE_KT_PER_S,
  };
}

type Finding = Pick<Diagnostic, 'code' | 'message' | 'remedy' | 'miss'>;

export function errorAt(waypoint: Waypoint, finding: Finding): Diagnostic {
  return { severity: 'error', ...finding, waypoint: waypoint.id, source: waypoint.source };
}

export function warningAt(waypoint: Waypoint, finding: Finding): Diagnostic {
  return { ...errorAt(waypoint, finding), severity: 'warning' };
}
