/** A scenario's recorded flights: their reports as it stores them, and how each flies its route. */
import { z } from 'zod';
import { inputError } from '../../trajectory/diagnostic.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import type { Passage } from '../../world/recorded-aircraft.js';
import { type SmoothTrack, smoothTrack, type TrackPoint } from '../../world/smooth-track.js';
import { name } from '../route-schema.js';
import { type Crossing, RouteWatch, trackingLimitsFor } from './route-watch.js';
import type { RecordedFlight } from './traffic.js';

const MAX_REPORTS = 100000;
const known = z.number().nullable();

export const track = z.strictObject({
  file: z.string().min(1).describe('Recorded traffic, relative to the scenario.').optional(),
  id: name.describe('The flight in it, with #2 for the second flight of one id. Default: the only one.').optional(),
  columns: z
    .record(z.string(), z.string())
    .describe('Headers by field, as in { id: flight, altitude: "h:m" }.')
    .optional(),
  clock: z.enum(['12mhz', 'gps']).describe("Of a receiver's time stamps.").optional(),
  reports: z
    .array(
      z.tuple([
        z.number(),
        z.number().min(-90).max(90),
        z.number().min(-180).max(180),
        z.number().min(-2000).max(70000),
        known,
        known,
        known,
      ]),
    )
    .max(MAX_REPORTS)
    .describe(
      'In place of a file: time, latitude, longitude, altitude, then ground speed, track and vertical rate or null.',
    )
    .optional(),
});

export type StoredReports = NonNullable<z.output<typeof track>['reports']>;

/** What a flight reported in the air, with only the velocities that it gave itself. */
export function airborneOf(flight: RecordedFlight): TrackPoint[] {
  return [...flight.reports()]
    .filter(({ isOnGround }) => !isOnGround)
    .map((one) => (one.isDerived ? { ...one, groundSpeedKt: NaN, trackDeg: NaN, verticalRateFpm: NaN } : one));
}

export function stored(points: readonly TrackPoint[]): StoredReports {
  const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);
  return points.map((one) => [
    one.timeS,
    one.latDeg,
    one.lonDeg,
    one.altitudeFt,
    orNull(one.groundSpeedKt),
    orNull(one.trackDeg),
    orNull(one.verticalRateFpm),
  ]);
}

const smoothed = new WeakMap<StoredReports, SmoothTrack>();

function smoothOf(reports: StoredReports): SmoothTrack {
  if (!smoothed.has(reports)) {
    const points = reports.map(([timeS, latDeg, lonDeg, altitudeFt, speed, track, rate]) => ({
      timeS,
      latDeg,
      lonDeg,
      altitudeFt,
      groundSpeedKt: speed ?? NaN,
      trackDeg: track ?? NaN,
      verticalRateFpm: rate ?? NaN,
    }));
    smoothed.set(reports, smoothTrack(points));
  }
  return smoothed.get(reports)!;
}

/** @throws InputError if the flight does not fly the route to its end. */
export function passageOf(
  trackName: string,
  reports: StoredReports,
  routeName: string,
  trajectory: Trajectory,
): Passage {
  const track = smoothOf(reports);
  const limits = trackingLimitsFor({}, 1);
  let found: Crossing | undefined;
  const watch = new RouteWatch(trajectory, {}, limits, (crossing) => (found = crossing));
  const placesNm = new Map<number, number>();
  // The last mile or two before the runway is often out of the receiver's sight.
  for (let timeS = track.fromS; timeS <= track.toS + (watch.progress ? limits.endCoastS! : 0); timeS++) {
    watch.add({ ...track.at(timeS), callsign: trackName, isOnGround: false, isDerived: false });
    if (watch.progress) placesNm.set(timeS, watch.progress.dtgNm);
  }
  if (found) {
    const { joinedS, arrivalS } = found;
    return { track, joinedS, joinedNm: placesNm.get(joinedS)!, arrivalS };
  }
  const message = `The track ${trackName} ${placesNm.size > 0 ? 'leaves' : 'never flies'} route ${routeName}${placesNm.size > 0 ? ' before its end' : ''}.`;
  throw inputError(
    'track-off-route',
    message,
    'Check the route, or make one of the flight: intrail track FILE --flight ID --write-route route.csv',
  );
}
