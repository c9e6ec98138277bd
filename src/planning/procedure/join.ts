import { RAD_PER_DEG, wrap180 } from '../../math/angles.js';
import { dubinsPaths, lengthOf, straight, type Stroke, turnTo } from '../../math/dubins.js';
import { clamp } from '../../math/interpolate.js';
import { ORIGIN, type Pose } from '../../math/plane.js';
import { casToMach } from '../../physics/airspeed.js';
import { speedOfSoundKt, standardTemperatureK } from '../../physics/atmosphere.js';
import { Chart } from '../../physics/chart.js';
import { turnRadiusNm } from '../../physics/turns.js';
import { legBetween } from '../../trajectory/legs.js';
import { DEFAULT_BANK_DEG, highestFt, lowestFt } from '../../trajectory/route.js';
import { descentFtPerNm } from '../../trajectory/windows.js';
import { boundsAt, distancesToGoNm, type Draft, speedLimitAtKt } from './draft.js';

/** The turns of a join are sized for these speeds, at and below 10,000 ft and above it, with this much tailwind. */
const LOW_CAS_KT = 210;
const HIGH_CAS_KT = 250;
const TAILWIND_KT = 40;

/** A join is long enough to descend at this angle. */
const DESCENT_FT_PER_NM = descentFtPerNm(3);

/** A heading is held for as long as that costs no more than this. */
const DETOUR_NM = 0.5;
const HOLD_STEP_NM = 0.25;
const MAX_HOLD_NM = 100;

/** The way to a point from the one before, on a chart about it. */
export class Join {
  readonly from: Draft;
  readonly to: Draft;
  readonly chart: Chart;
  /** As it comes to `from`, as it would leave it for a straight line, and as it must leave `to`. */
  readonly arriving: Pose;
  readonly direct: Pose;
  readonly onward: Pose;
  readonly directNm: number;
  readonly casKt: number;
  readonly radiusNm: number;
  /** The least length that lets the route descend. */
  readonly descentNm: number;

  constructor(points: readonly Draft[], index: number) {
    const [before, from, to, after] = [-2, -1, 0, 1].map((offset) => points[index + offset]);
    const leg = legBetween(from, to);
    const chart = (this.chart = new Chart(to));
    this.from = from;
    this.to = to;
    this.directNm = leg.lengthNm;
    this.direct = chart.poseOf(from, leg.startTrackDeg);
    this.arriving = chart.poseOf(
      from,
      before ? legBetween(before, from).endTrackDeg : (to.heading?.trueDeg ?? leg.startTrackDeg),
    );
    this.onward = { ...ORIGIN, trackDeg: after ? legBetween(to, after).startTrackDeg : leg.endTrackDeg };

    const dtgNm = distancesToGoNm(points);
    const { lowFt, highFt } = boundsAt(points, index - 1);
    const glideFt = lowestFt(points.at(-1)!) + dtgNm[index - 1] * DESCENT_FT_PER_NM;
    const altitudeFt = Math.min(clamp(glideFt, lowFt, highFt), 40000);
    this.casKt = Math.min(speedLimitAtKt(points, index - 1), altitudeFt > 10000 ? HIGH_CAS_KT : LOW_CAS_KT);
    const tasKt = casToMach(this.casKt, altitudeFt) * speedOfSoundKt(standardTemperatureK(altitudeFt));
    this.radiusNm = turnRadiusNm(tasKt + TAILWIND_KT, DEFAULT_BANK_DEG);
    // A steep stretch before or after the join is not the join's to mend, and cannot be.
    const floorsFt = points
      .slice(0, index)
      .map((one, i) => lowestFt(one) - (dtgNm[i] - dtgNm[index - 1]) * DESCENT_FT_PER_NM);
    const ceilingsFt = points
      .slice(index)
      .map((one, i) => highestFt(one) + (dtgNm[index] - dtgNm[index + i]) * DESCENT_FT_PER_NM);
    const startFt = Math.min(Math.max(...floorsFt), highFt);
    this.descentNm = (startFt - Math.max(Math.min(...ceilingsFt), boundsAt(points, index).lowFt)) / DESCENT_FT_PER_NM;
  }

  /** The corners of a straight line, positive to the right. */
  get firstCornerDeg(): number {
    return wrap180(this.direct.trackDeg - this.arriving.trackDeg);
  }

  get lastCornerDeg(): number {
    return wrap180(this.onward.trackDeg - legBetween(this.from, this.to).endTrackDeg);
  }

  /** How much of the line the turn at its start takes. */
  get firstCornerNm(): number {
    const leadNm = this.leadNm(this.firstCornerDeg);
    return this.from.flyOver ? Math.min(5 * leadNm, 4 * this.radiusNm) : leadNm;
  }

  leadNm(cornerDeg: number): number {
    return this.radiusNm * Math.tan((Math.abs(cornerDeg) / 2) * RAD_PER_DEG);
  }

  /** The short way, unless the leg names a side. */
  turnTo(trackDeg: number, turn?: 'left' | 'right'): Stroke {
    const changeDeg = wrap180(trackDeg - this.arriving.trackDeg);
    const isRight = turn && Math.abs(changeDeg) > 30 ? turn === 'right' : changeDeg > 0;
    return turnTo(this.arriving, isRight ? this.radiusNm : -this.radiusNm, trackDeg);
  }

  /**
   * Straight on, then a turn, a line and a turn: the shortest such path that leaves room to descend.
   * @param holdNm How far to go straight on at least. If it is more than 0, it goes on for as long as that is no detour.
   */
  shortest(lead: readonly Stroke[], start: Pose, holdNm: number, end: Pose, turn?: 'left' | 'right'): Stroke[] {
    const isAllowed = ([{ sweepDeg }]: Stroke[]): boolean => !turn || sweepDeg > 0 === (turn === 'right');
    const paths: Stroke[][] = [];
    for (let nm = holdNm; nm <= MAX_HOLD_NM; nm += HOLD_STEP_NM) {
      const held = straight(start, nm);
      const rest = dubinsPaths(held.end, end, this.radiusNm);
      paths.push([...lead, held, ...(rest.find(isAllowed) ?? rest[0])]);
    }
    const long = paths.filter((path) => lengthOf(path) >= this.descentNm);
    const bestNm = Math.min(...long.map(lengthOf));
    const near = long.filter((path) => lengthOf(path) <= bestNm + (holdNm > 0 ? DETOUR_NM : 0));
    return near.at(-1) ?? paths[paths.length - 1];
  }
}
