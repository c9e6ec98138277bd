import type { Trajectory } from '../trajectory/trajectory.js';

export const CLEARANCE_KINDS = ['cross', 'capture', 'maintain', 'final'] as const;

/**
 * - `cross`: achieve the goal by the point, then maintain it.
 * - `capture`: achieve it at once, then maintain it.
 * - `maintain`: as `capture`; without a goal, keep the interval first measured.
 * - `final`: wait until the lead is on final and ownship on the leg that joins it, then achieve it by the end.
 */
export type ClearanceKind = (typeof CLEARANCE_KINDS)[number];

export interface Party {
  readonly callsign: string;
  readonly trajectory: Trajectory;
}

/** One of the three. */
export interface Goal {
  /** The time wanted between the lead crossing the point and ownship crossing it. */
  readonly goalS?: number;
  /** How far ownship should be from the point, along its path, when the lead crosses it. */
  readonly goalNm?: number;
  /** When ownship should cross the point. There is no lead. */
  readonly rtaS?: number;
}

export interface Clearance extends Goal {
  /** Default: `cross`. */
  readonly clearance?: ClearanceKind;
  readonly lead?: Party;
  /** A waypoint of both routes. Default: the end of each. */
  readonly point?: string;
}

/** The DTG of a clearance's point, or NaN if the route has no such waypoint. Of two with the name, the later. */
export function pointDtgNm({ points }: Trajectory, point: string | undefined): number {
  if (point === undefined) return 0;
  return points.findLast(({ id }) => id.toUpperCase() === point.toUpperCase())?.dtgNm ?? NaN;
}
