/** The grid of Compact Position Reporting, in which 1090ES sends airborne positions. */
import { RAD_PER_DEG } from '../math/angles.js';
import { indexInAscending } from '../math/interpolate.js';

/** Steps across one zone, in each coordinate. */
export const CPR_STEPS = 2 ** 17;

/** Even (0) and odd (1) frames alternate, and use grids that differ by one zone. */
export type CprFormat = 0 | 1;

/** The latitudes at which there come to be 59, 58, ... 1 longitude zones. */
const ZONE_LIMITS_DEG = Array.from({ length: 59 }, (_, i) =>
  i === 0 ? 0 : Math.acos(Math.sin(Math.PI / 60) / Math.sin(Math.PI / (60 - i))) / RAD_PER_DEG,
);

/** The standard's NL. */
export function longitudeZones(latDeg: number): number {
  return 59 - indexInAscending(ZONE_LIMITS_DEG, Math.abs(latDeg));
}

export function latitudeZoneDeg(format: CprFormat): number {
  return 360 / (60 - format);
}

export function longitudeZoneDeg(latDeg: number, format: CprFormat): number {
  return 360 / Math.max(1, longitudeZones(latDeg) - format);
}
