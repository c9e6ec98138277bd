/**
 * Delay by flying slower (Paielli, III.A.1). It changes only waypoints' restrictions, so the result holds whether the
 * descent Mach and the transition CAS come from the file or from elsewhere.
 */
import { casToMach, machToCas } from '../../physics/airspeed.js';
import { FLAP_CEILING_FT } from '../../physics/envelope.js';
import { type Route, speedLimitOf, type Waypoint } from '../../trajectory/route.js';
import { figure } from '../../trajectory/wording.js';
import { insertOnStraight } from './edit.js';
import type { Task } from './task.js';

export interface SpeedOptions {
  /** The most that any speed is lowered by. Default: 40. */
  readonly maxReductionKt?: number;
  /** No speed is lowered below this, or above 20,000 ft below 20 kt more. Default: 210. */
  readonly minCasKt?: number;
}

const WAIT_S = 60;
const HIGH_MARGIN_KT = 20;

/** The paper's 0.06 g is 1.1 kt/s, which an idle descent cannot give. */
const RATE_KT_PER_S = 0.5;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export function reduceSpeed(task: Task, { maxReductionKt = 40, minCasKt = 210 }: SpeedOptions): void {
  const { trajectory, bench } = task;
  const { path, altitude } = trajectory.course;
  const entryS = trajectory.atDtg(path.waypointDtgNm[task.first]).ttgS;
  const slowed = trajectory.atTtg(entryS - WAIT_S - maxReductionKt / RATE_KT_PER_S);
  const insertion = insertOnStraight(trajectory, slowed.dtgNm, 'SLOW');
  if (!insertion || maxReductionKt === 0) return;
  const { route, index, dtgNm } = insertion;
  const placesNm = path.waypointDtgNm.toSpliced(index, 0, dtgNm);
  const here = trajectory.atDtg(dtgNm);
  const fastestKt = trajectory.points.reduce(
    (most, one) => (one.dtgNm < dtgNm ? Math.max(most, one.casKt) : most),
    here.casKt,
  );
  const isMachCruise =
    trajectory.points.findLast((one) => one.dtgNm >= dtgNm)!.speedMode === 'mach' &&
    here.altitudeFt === route.waypoints[0].altitudeFt;
  const limit = speedLimitOf(route);
  const low = placesNm.findIndex((nm, i) => i > index && altitude.at(nm) <= (limit?.altitudeFt ?? -Infinity));
  const floorsKt = route.waypoints.map(
    (_, i) => minCasKt + (altitude.at(placesNm[i]) > FLAP_CEILING_FT ? HIGH_MARGIN_KT : 0),
  );
  for (let i = floorsKt.length - 1; i >= 0; i--)
    floorsKt[i] = Math.max(floorsKt[i], route.waypoints[i].minCasKt ?? 0, floorsKt[i + 1] ?? 0);

  const slowedBy = (byKt: number): Route => {
    const change = (waypoint: Waypoint, i: number): Waypoint => {
      const altitudeFt = altitude.at(placesNm[i]);
      const lower = (kt: number): number => (kt <= floorsKt[i] ? kt : rounded(Math.max(floorsKt[i], kt - byKt), 3));
      const mach = i === index && isMachCruise ? here.mach : waypoint.mach;
      const machKt = mach === undefined ? NaN : machToCas(mach, altitudeFt);
      const keptKt = i === index ? fastestKt : i === low ? limit!.casKt : Infinity;
      const maxKt = Math.min(lower(waypoint.maxCasKt ?? Infinity), lower(keptKt) < keptKt ? lower(keptKt) : Infinity);
      const changed = {
        ...waypoint,
        casKt: waypoint.casKt && lower(waypoint.casKt),
        mach:
          lower(machKt) < machKt ? Math.min(mach!, rounded(casToMach(lower(machKt), altitudeFt), 6)) : waypoint.mach,
        maxCasKt: maxKt < Infinity ? maxKt : undefined,
      };
      const isSame = (['casKt', 'mach', 'maxCasKt'] as const).every((key) => changed[key] === waypoint[key]);
      return isSame ? waypoint : { ...changed, rateKtPerS: waypoint.rateKtPerS ?? RATE_KT_PER_S };
    };
    return { ...route, waypoints: route.waypoints.map((one, i) => (i < index ? one : change(one, i))) };
  };
  const guessKt = (1.2 * task.shortS * here.casKt) / here.ttgS;
  const found = bench.reach(slowedBy, maxReductionKt, trajectory.durationS, task.wantedS, guessKt);
  if (!found || found.trajectory.durationS < trajectory.durationS + Math.min(1, task.shortS / 2)) return;
  // The floors may have kept every speed from falling by the whole size. A deceleration that has moved is no reduction.
  const [before, after] = [trajectory.cursor(), found.trajectory.cursor()];
  const mostKt = [...trajectory.points, ...found.trajectory.points].reduce(
    (most, { dtgNm: nm }) => Math.max(most, before.seekDtg(nm).casKt - after.seekDtg(nm).casKt),
    0,
  );
  const description = `Up to ${figure(Math.min(mostKt, found.size), 1)} kt slower from ${route.waypoints[index].id}, with ${figure(dtgNm, 1)} NM to go`;
  task.adopt(found.trajectory, { kind: 'speed', description });
}
