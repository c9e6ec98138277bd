/** Small changes to a route's waypoints. */
import type { Stroke } from '../../math/dubins.js';
import { type Pose, turned } from '../../math/plane.js';
import { RAD_PER_DEG } from '../../math/angles.js';
import type { Chart } from '../../physics/chart.js';
import type { Position } from '../../physics/geodesy.js';
import type { Route, Waypoint } from '../../trajectory/route.js';
import type { Trajectory } from '../../trajectory/trajectory.js';

/** A new waypoint keeps this far from the turns at the ends of its leg. */
const CLEAR_NM = 1;

/** A shorter stroke is left to the corner between its neighbours. */
const MIN_STROKE_NM = 0.02;

/** Names for new waypoints: STEM1, STEM2 and so on, without those that the route has. */
export function namer({ waypoints, passed = [] }: Route, stem: string): () => string {
  const taken = new Set([...passed, ...waypoints].map(({ id }) => id.toUpperCase()));
  let count = 0;
  return () => {
    while (taken.has(`${stem}${++count}`));
    return `${stem}${count}`;
  };
}

export function placeOnly({ latDeg, lonDeg }: Position): Position {
  return { latDeg, lonDeg };
}

export function spliced(route: Route, start: number, count: number, ...added: Waypoint[]): Route {
  return { ...route, waypoints: route.waypoints.toSpliced(start, count, ...added) };
}

export interface Insertion {
  readonly route: Route;
  readonly index: number;
  readonly dtgNm: number;
}

/** Adds a waypoint that changes nothing, at the first place from `dtgNm` on that is well inside a straight. */
export function insertOnStraight(trajectory: Trajectory, dtgNm: number, stem: string): Insertion | undefined {
  const { route, course } = trajectory;
  const { segments, startDtgNm } = course.path;
  const placeOn = (i: number): number => Math.min(dtgNm, startDtgNm[i] - CLEAR_NM);
  const found = segments.findIndex(({ kind }, i) => kind === 'straight' && placeOn(i) > startDtgNm[i + 1] + CLEAR_NM);
  if (found < 0) return undefined;
  const placeNm = placeOn(found);
  const index = course.path.waypointIndexAt(placeNm) + 1;
  const added = { id: namer(route, stem)(), ...course.path.positionAt(placeNm) };
  return { route: spliced(route, index, 0, added), index, dtgNm: placeNm };
}

/** The ends of some strokes, with their arcs. The last is always there. No arc is over a half circle. */
export function waypointsOf(chart: Chart, start: Pose, strokes: readonly Stroke[], name: () => string): Waypoint[] {
  const ends = strokes.flatMap(({ end, length, sweepDeg, centre }, i) => {
    if (length < MIN_STROKE_NM) return [];
    if (!centre) return [chart.positionOf(end)];
    const arc = { ...chart.positionOf(centre), turn: sweepDeg > 0 ? ('right' as const) : ('left' as const) };
    const middle = turned(strokes[i - 1]?.end ?? start, length / (sweepDeg * RAD_PER_DEG), sweepDeg / 2);
    return (Math.abs(sweepDeg) > 181 ? [middle, end] : [end]).map((one) => ({ ...chart.positionOf(one), arc }));
  });
  const last = { ...ends.pop(), ...chart.positionOf(strokes[strokes.length - 1].end) };
  return [...ends, last].map((one) => ({ id: name(), ...one }));
}

export function isRestricted(one: Waypoint): boolean {
  const { altitudeFt, casKt, mach, minAltitudeFt, maxAltitudeFt, minCasKt, maxCasKt } = one;
  return (altitudeFt ?? casKt ?? mach ?? minAltitudeFt ?? maxAltitudeFt ?? minCasKt ?? maxCasKt) !== undefined;
}

/** What a user should know of the waypoints that were left out. */
export function skippedText(skipped: readonly Waypoint[]): string {
  const names = skipped.filter((one) => isRestricted(one) && !one.shapeOnly).map(({ id }) => id);
  return names.length === 0 ? '' : `, without the restrictions of ${names.join(', ')}`;
}
