/** Shortcuts: Paielli's direct route to a short final (III.A.3), and a direct-to by Park's path. */
import { wrap360 } from '../../math/angles.js';
import { directionDeg, moved, ORIGIN, seenFrom } from '../../math/plane.js';
import { Chart } from '../../physics/chart.js';
import { CALM } from '../../physics/wind.js';
import type { Diagnostic } from '../../trajectory/diagnostic.js';
import { LAST_TURN_NM, type Rejoin, STEEPEST_DIRECT_DEG } from '../../trajectory/rejoin.js';
import { DEFAULT_RATE_KT_PER_S, type Route, type Waypoint } from '../../trajectory/route.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import { descentAngleDeg, descentFtPerNm } from '../../trajectory/windows.js';
import { figure } from '../../trajectory/wording.js';
import { cuesAlong } from './air-curve.js';
import type { Bench } from './bench.js';
import { cuesOn } from './curve.js';
import { isRestricted, namer, skippedText, spliced, waypointsOf } from './edit.js';
import { BASE_NM } from './final-extension.js';
import { type Cue, finalIndexOf, MIN_FINAL_NM, type Task } from './task.js';

const FASTEST_KT_PER_S = 1;
const MAX_REFITS = 6;
const MAX_TARGETS = 20;

/** The turn on to a short final needs this much of it. */
const TURN_ROOM_NM = 3;

/** Steeper or quicker by just enough for a restriction that has lost some of its room. */
function eased({ waypoints }: Route, i: number, { code, miss }: Diagnostic): Waypoint | undefined {
  const one = waypoints[i];
  const { altitudeFt, angleDeg = 0, rateKtPerS = DEFAULT_RATE_KT_PER_S } = one;
  if (code === 'angle-missing') return { ...one, angleDeg: 3 };
  if (code === 'rate-missing') return { ...one, rateKtPerS };
  if (code === 'speed-unreachable' && rateKtPerS < FASTEST_KT_PER_S)
    return { ...one, rateKtPerS: Math.min(FASTEST_KT_PER_S, rateKtPerS + 0.25) };
  if (code !== 'altitude-unreachable' || altitudeFt === undefined || !angleDeg) return undefined;
  const dropFt = waypoints.findLast((other, k) => k < i && other.altitudeFt !== undefined)!.altitudeFt! - altitudeFt;
  const neededDeg = Math.ceil(20 * descentAngleDeg(dropFt, (dropFt - miss!.value) / descentFtPerNm(angleDeg))) / 20;
  return neededDeg > angleDeg && neededDeg <= STEEPEST_DIRECT_DEG ? { ...one, angleDeg: neededDeg } : undefined;
}

/** Puts waypoints in place of those after `from`, up to and with `to`. The speed limits of those left out stay. */
function shortcut(
  bench: Bench,
  given: Route,
  from: number,
  to: number,
  added: readonly Waypoint[],
): Trajectory | undefined {
  const limitKt = Math.min(...given.waypoints.slice(from + 1, to + 1).map(({ maxCasKt = Infinity }) => maxCasKt));
  const end = { ...added[added.length - 1], ...(limitKt < Infinity && { maxCasKt: limitKt }) };
  let route = spliced(given, from + 1, to - from, ...added.slice(0, -1), end);
  for (let round = 0; round < MAX_REFITS; round++) {
    const judged = bench.judge(route);
    if ('route' in judged) return judged;
    const before = route;
    for (const fault of judged) {
      const i = before.waypoints.findIndex(({ id }, k) => k > from && id === fault.waypoint);
      const better = i > 0 && eased(route, i, fault);
      if (better) route = spliced(route, i, 1, better);
    }
    if (route === before) break;
  }
  return undefined;
}

/**
 * From the entry to a short final if the descent allows it, and otherwise to the furthest waypoint that it does.
 * @param isSparing Go no further than the wanted time needs.
 */
export function goDirect(task: Task, isSparing: boolean): void {
  const { trajectory, bench, first } = task;
  const { route, course } = trajectory;
  const { waypoints } = route;
  const placesNm = course.path.waypointDtgNm;
  const final = finalIndexOf(trajectory);
  const ways: { to: number; added: Waypoint[]; text: string }[] = [];
  for (
    let nm = MIN_FINAL_NM;
    final !== undefined && final > first && nm < placesNm[final] - TURN_ROOM_NM / 2;
    nm += 2
  ) {
    const turn = { id: namer(route, 'FINAL')(), ...course.path.positionAt(nm) };
    const [chart, trackDeg] = [new Chart(turn), course.path.trackAt(0)];
    const { ahead, right } = seenFrom({ ...ORIGIN, trackDeg }, chart.poseOf(waypoints[first]));
    const base = {
      id: namer(route, 'BASE')(),
      ...chart.positionOf(moved(ORIGIN, trackDeg + (right < 0 ? -90 : 90), BASE_NM)),
    };
    const to = placesNm.findLastIndex((place, i) => place > nm - (isRestricted(waypoints[i]) ? 0 : TURN_ROOM_NM));
    ways.push({ to, added: ahead > 0 ? [base, turn] : [turn], text: `a final of ${figure(nm)} NM` });
  }
  const last = final ?? placesNm.findLastIndex((nm) => nm >= MIN_FINAL_NM);
  const step = Math.ceil((last - first) / MAX_TARGETS);
  for (let to = last; to > first + 1; to -= step)
    ways.push({ to, added: [{ ...waypoints[to], arc: undefined }], text: waypoints[to].id });
  let best: { flown: Trajectory; description: string } | undefined;
  for (const { to, added, text } of isSparing ? ways.reverse() : ways) {
    const flown = bench.allows([waypoints[first], ...added]) ? shortcut(bench, route, first, to, added) : undefined;
    if (!flown || flown.durationS > (best?.flown ?? trajectory).durationS - 0.1) continue;
    const skipped = waypoints.slice(first + 1, to + 1).filter(({ id }) => id !== added.at(-1)!.id);
    best = { flown, description: `Direct from ${waypoints[first].id} to ${text}${skippedText(skipped)}` };
    if (!isSparing || flown.durationS <= task.wantedS) break;
  }
  if (best) task.adopt(best.flown, { kind: 'direct', description: best.description });
}

/**
 * @param route Its waypoint `from` is where the rejoin starts, and its waypoint `to` where it ends.
 * @param planned The trajectory that the rejoin was laid on.
 */
export function flyRejoin(
  bench: Bench,
  route: Route,
  from: number,
  to: number,
  rejoin: Rejoin,
  planned: Trajectory,
): Trajectory | undefined {
  const ends = waypointsOf(rejoin.chart, rejoin.start, rejoin.strokes, namer(route, 'DIRECT'));
  const { arc } = ends.pop()!;
  const target = { ...route.waypoints[to], arc, flyOver: undefined };
  if (!bench.allows([route.waypoints[from], ...ends, target])) return undefined;
  const added = [...ends, target];
  // If the waypoints left out did the slowing, the last turn is too tight without a limit.
  const maxCasKt = Math.ceil(planned.atDtg(rejoin.dtgNm + LAST_TURN_NM).casKt);
  return (
    shortcut(bench, route, from, to, added) ??
    (ends.length > 0 ? shortcut(bench, route, from, to, added.with(-2, { ...ends.at(-1)!, maxCasKt })) : undefined)
  );
}

/** Along the smoothed path, which is fixed to the ground, so the bank is that of the ground speed. */
export function rejoinCues(rejoin: Rejoin, flown: Trajectory, from: number): Cue[] {
  const startNm = flown.course.path.waypointDtgNm[from];
  const startS = flown.cursor(startNm).ttgS;
  const profile = Array.from({ length: 101 }, (_, k) => {
    const airNm = (rejoin.lengthNm * k) / 100;
    const { ttgS, altitudeFt, groundSpeedKt } = flown.cursor(startNm - airNm);
    return { timeS: startS - ttgS, airNm, altitudeFt, tasKt: groundSpeedKt };
  });
  return cuesOn(rejoin.chart, cuesAlong(rejoin.curves, profile, CALM, 4)).map((cue) => {
    const { dtgNm, groundSpeedKt } = flown.cursor().seekTtg(startS - cue.timeS);
    const wind = flown.course.weather.windAt(dtgNm, cue.altitudeFt);
    const air = moved(moved(ORIGIN, cue.headingDeg, groundSpeedKt), wind.fromDeg, wind.speedKt);
    return { ...cue, headingDeg: wrap360(directionDeg(ORIGIN, air)) };
  });
}
