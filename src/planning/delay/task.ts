/** What the ways of taking up time share. */
import { wrap180 } from '../../math/angles.js';
import type { Position } from '../../physics/geodesy.js';
import { legBetween } from '../../trajectory/legs.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import { type Bench, ON_TIME_S } from './bench.js';
import { insertOnStraight } from './edit.js';

/** What to fly at one moment of a curve. */
export interface Cue extends Position {
  /** From the start of the curve. */
  readonly timeS: number;
  readonly altitudeFt: number;
  readonly headingDeg: number;
  /** Positive to the right. */
  readonly bankDeg: number;
}

export interface Manoeuvre {
  readonly kind: 'speed' | 'extension' | 'stretch' | 'curve' | 'hold' | 'direct';
  /** Negative for a shortcut. */
  readonly delayS: number;
  readonly description: string;
  /** Of a curve or a direct-to: the smooth path that the route's legs stand for. */
  readonly cues?: readonly Cue[];
}

/** The paper's shortest final, which no manoeuvre enters. A longer straight than the second is no final. */
export const MIN_FINAL_NM = 8;
const MAX_FINAL_NM = 30;
const IN_LINE_DEG = 10;

/** The index of the waypoint where the route turns on to its last straight. Undefined if it has no such final. */
export function finalIndexOf(trajectory: Trajectory): number | undefined {
  const [{ waypoints }, { path }] = [trajectory.route, trajectory.course];
  const finalDeg = path.trackAt(0);
  const isInLine = (i: number): boolean =>
    !waypoints[i].arc &&
    Math.abs(wrap180(legBetween(waypoints[i - 1], waypoints[i]).endTrackDeg - finalDeg)) < IN_LINE_DEG;
  let index = waypoints.length - 1;
  while (index > 0 && isInLine(index)) index--;
  return index > 0 && index < waypoints.length - 1 && path.waypointDtgNm[index] <= MAX_FINAL_NM ? index : undefined;
}

/** A route on its way to a wanted duration. */
export class Task {
  readonly manoeuvres: Manoeuvre[] = [];
  /** Why a method gave nothing, if that is not that it had no more to give. */
  obstacle: string | undefined;

  /**
   * @param first The index of the waypoint before which nothing may change.
   * @param kept How many waypoints at the end may not change either.
   */
  constructor(
    readonly bench: Bench,
    public trajectory: Trajectory,
    public wantedS: number,
    readonly first: number,
    public kept: number,
  ) {}

  get shortS(): number {
    return this.wantedS - this.trajectory.durationS;
  }

  get isMet(): boolean {
    return this.meets(this.trajectory);
  }

  meets({ durationS }: Trajectory): boolean {
    return Math.abs(this.wantedS - durationS) <= 2 * ON_TIME_S;
  }

  /** The index of the last waypoint that a new path may end at. */
  get last(): number {
    return this.trajectory.route.waypoints.length - this.kept;
  }

  adopt(trajectory: Trajectory, manoeuvre: Omit<Manoeuvre, 'delayS'>): void {
    this.manoeuvres.push({ ...manoeuvre, delayS: trajectory.durationS - this.trajectory.durationS });
    this.trajectory = trajectory;
  }

  /** The indices of the waypoints that end the straight legs open to a new path, the longest first. */
  openLegs(): number[] {
    const final = finalIndexOf(this.trajectory);
    const placesOf = (): readonly number[] => this.trajectory.course.path.waypointDtgNm;
    const limitNm = Math.max(MIN_FINAL_NM, final === undefined ? 0 : placesOf()[final]);
    const before = placesOf().findLastIndex((nm) => nm >= limitNm);
    // A long leg that runs into the final is cut there.
    if (before >= this.first && before < this.last && placesOf()[before] > 3 * limitNm) {
      const cut = insertOnStraight(this.trajectory, 1.5 * limitNm, 'FINAL');
      if (cut?.index === before + 1) this.trajectory = this.bench.fly(cut.route) ?? this.trajectory;
    }
    const placesNm = placesOf();
    return this.trajectory.route.waypoints
      .flatMap(({ arc }, i) => (i > this.first && i <= this.last && !arc && placesNm[i] >= limitNm ? i : []))
      .sort((a, b) => placesNm[b - 1] - placesNm[b] - (placesNm[a - 1] - placesNm[a]));
  }

  /** Calls `change` with the present index of each such leg, until the time is met. */
  onOpenLegs(most: number, change: (index: number) => void): void {
    const indices = this.openLegs().slice(0, most);
    for (const end of indices.map((i) => this.trajectory.route.waypoints[i]))
      if (!this.isMet) change(this.trajectory.route.waypoints.indexOf(end));
  }
}
