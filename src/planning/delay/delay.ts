/** Changes a route so that it takes a given time longer, or less. docs/delay.md has the methods. */
import { suggest } from '../../math/spelling.js';
import { inputError } from '../../trajectory/diagnostic.js';
import { type GenerateOptions, generateTrajectory } from '../../trajectory/generate.js';
import { legBetween } from '../../trajectory/legs.js';
import { Rejoin } from '../../trajectory/rejoin.js';
import type { Route } from '../../trajectory/route.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import { Bench } from './bench.js';
import { Boundary, type BoundaryShape } from './boundary.js';
import { curveLegs } from './curve.js';
import { flyRejoin, goDirect, rejoinCues } from './direct.js';
import { insertOnStraight, placeOnly, skippedText } from './edit.js';
import { extendFinal } from './final-extension.js';
import { hold } from './hold.js';
import { reduceSpeed, type SpeedOptions } from './speed-reduction.js';
import { type Side, stretchLegs } from './stretch.js';
import { type Manoeuvre, Task } from './task.js';

export const DELAY_METHODS = ['speed', 'extension', 'stretch', 'curve', 'hold'] as const;

export type DelayMethod = (typeof DELAY_METHODS)[number];

export interface DelayOptions extends GenerateOptions, SpeedOptions {
  /** Each gives what it can before the next is tried. Default: speed, extension, stretch. */
  readonly methods?: readonly DelayMethod[];
  /** Nothing changes outside it. Default: none. */
  readonly boundary?: BoundaryShape;
  /** Nothing changes before this waypoint. */
  readonly from?: string;
  /** The path does not change after this one. */
  readonly to?: string;
  /** Of a stretch, a curve or a hold. Default: whichever can be flown, and the right for a hold. */
  readonly side?: Side;
  /** Starts from the direct route or, given a waypoint, from a direct-to. Default: a negative delay takes the least shortcut that is enough. */
  readonly direct?: boolean | string;
}

export interface Delayed {
  /** Of the new route, which is its `route`. */
  readonly trajectory: Trajectory;
  readonly original: Trajectory;
  /** How much longer it takes. If the delay is not met, this is the nearest that the methods give. */
  readonly achievedS: number;
  readonly isMet: boolean;
  /** If the delay is too small for a method, what its least is. */
  readonly obstacle?: string;
  readonly manoeuvres: readonly Manoeuvre[];
}

/** A delay counts as met within this. */
const MET_S = 0.25;

/** Of two with the name, the later. */
function indexOf({ waypoints }: Route, id: string): number {
  const index = waypoints.findLastIndex((one) => one.id.toUpperCase() === id.toUpperCase());
  if (index >= 0) return index;
  const names = waypoints.map((one) => one.id);
  throw inputError('invalid-reference', `The route has no waypoint "${id}".`, suggest(id, names));
}

/** The route with a waypoint where it enters the boundary, and the index of the first that may be changed after. */
function entered(original: Trajectory, bench: Bench, from: number): [Trajectory, number] {
  const { waypointDtgNm } = original.course.path;
  const entryNm = bench.boundary?.entryDtgNm(original) ?? Infinity;
  if (entryNm >= waypointDtgNm[from]) return [original, from];
  const next = waypointDtgNm.findIndex((nm) => nm <= entryNm);
  const entry = insertOnStraight(original, entryNm, 'ENTRY');
  const flown = entry?.index === next ? bench.fly(entry.route) : undefined;
  return [flown ?? original, next];
}

function directTo(task: Task, id: string): void {
  const { trajectory, bench, first } = task;
  const { route, course } = trajectory;
  const [to, start] = [indexOf(route, id), route.waypoints[first]];
  const fault = (problem: string, remedy: string): Error =>
    inputError('direct-unflyable', `A direct-to from ${start.id} to ${route.waypoints[to].id} ${problem}.`, remedy);
  if (to <= first) throw fault('would lead backwards', 'Choose a later waypoint.');
  const fromNm = course.path.waypointDtgNm[first];
  const trackDeg =
    first === 0 ? trajectory.points[0].trackDeg : legBetween(route.waypoints[first - 1], start).endTrackDeg;
  const rejoin = new Rejoin(trajectory, { ...trajectory.atDtg(fromNm), ...placeOnly(start), trackDeg }, fromNm, to);
  const flown = flyRejoin(bench, route, first, to, rejoin, trajectory);
  if (!flown)
    throw fault(
      `leaves no room to descend and slow down${bench.boundary ? ', or leaves the boundary' : ''}`,
      'Choose an earlier waypoint.',
    );
  const description = `Direct from ${start.id} to ${route.waypoints[to].id}${skippedText(route.waypoints.slice(first + 1, to))}`;
  task.adopt(flown, { kind: 'direct', description, cues: rejoinCues(rejoin, flown, first) });
}

/**
 * @param delayS Undefined, with `direct`, takes whatever the shortcut gives.
 * @throws InputError if the route cannot be flown as it is, or an option does not fit it.
 */
export function delayRoute(route: Route, delayS: number | undefined, options: DelayOptions = {}): Delayed {
  const { winds, force, boundary, from, to, side, methods = ['speed', 'extension', 'stretch'] } = options;
  const { direct = delayS !== undefined && delayS < 0 } = options;
  if (delayS !== undefined && !Number.isFinite(delayS))
    throw inputError('invalid-value', `The delay is ${delayS}.`, 'Give a number of seconds.');
  const original = generateTrajectory(route, { winds, force });
  const { waypoints } = route;
  const bench = new Bench(
    original,
    winds,
    boundary === undefined ? undefined : new Boundary(boundary, waypoints.at(-1)!),
  );
  const [start, first] = entered(original, bench, from === undefined ? 0 : indexOf(route, from));
  const task = new Task(
    bench,
    start,
    original.durationS + (delayS ?? 0),
    first,
    to === undefined ? 1 : waypoints.length - indexOf(route, to),
  );
  if (to !== undefined && task.last <= first)
    throw inputError(
      'invalid-value',
      `${to} does not come after ${start.route.waypoints[first].id}.`,
      'Choose a later waypoint.',
    );

  if (typeof direct === 'string') directTo(task, direct);
  else if (direct) goDirect(task, options.direct === undefined);
  if (delayS === undefined) task.wantedS = task.trajectory.durationS;
  const steps: Record<DelayMethod, () => void> = {
    speed: () => reduceSpeed(task, options),
    extension: () => extendFinal(task),
    stretch: () => stretchLegs(task, side),
    curve: () => curveLegs(task, side),
    hold: () => hold(task, side),
  };
  for (const method of methods) if (!task.isMet && task.shortS > 0) steps[method]();
  const { manoeuvres, obstacle } = task;
  const trajectory = manoeuvres.length > 0 ? task.trajectory : original;
  const achievedS = trajectory.durationS - original.durationS;
  return { trajectory, original, achievedS, isMet: Math.abs(task.shortS) <= MET_S, obstacle, manoeuvres };
}
