/** The path over the ground: geodesic legs, with an arc cut into each corner. */
import { DEG_PER_RAD, RAD_PER_DEG, wrap180 } from '../math/angles.js';
import { fractionOf, indexInDescending } from '../math/interpolate.js';
import { destination, type GeodesicLeg, localRadiusNm, type Position } from '../physics/geodesy.js';
import type { Diagnostic } from './diagnostic.js';
import { errorAt, type Waypoint } from './route.js';
import { Arc, type Segment, Straight } from './segments.js';
import { atLeast, figure } from './wording.js';

/** A smaller change of track is flown as a corner (Abbott, "Initialize Waypoint Turn Data"). */
const MIN_TURN_DEG = 3;

/** An overlap below this is within what the passes settle to. */
const OVERLAP_TOLERANCE_NM = 0.001;

export interface Turn {
  readonly waypointIndex: number;
  readonly entryDtgNm: number;
  readonly exitDtgNm: number;
}

/** Segments end to end, addressed by distance to go. Past its ends, the path goes on as its end segments do. */
export class LateralPath {
  /**
   * @param startDtgNm Where each segment starts, and a final 0.
   * @param waypointDtgNm Where each waypoint is passed: for a fly-by turn, the middle of its arc.
   */
  constructor(
    readonly segments: readonly Segment[],
    readonly startDtgNm: readonly number[],
    readonly waypointDtgNm: readonly number[],
    readonly turns: readonly Turn[],
  ) {}

  get lengthNm(): number {
    return this.startDtgNm[0];
  }

  positionAt(dtgNm: number): Position {
    const i = this.indexAt(dtgNm);
    return this.segments[i].positionAt(this.startDtgNm[i] - dtgNm);
  }

  /** At a corner, the track after it. */
  trackAt(dtgNm: number): number {
    const i = this.indexAt(dtgNm);
    return this.segments[i].trackAt(this.startDtgNm[i] - dtgNm);
  }

  /** The sum of the arcs flown before each of some places in flight order, positive to the right. */
  turnedDeg(placesNm: Iterable<number>): number[] {
    const sweepOf = (segment: Segment): number => (segment.kind === 'arc' ? segment.sweepDeg : 0);
    let [passed, sumDeg] = [0, 0];
    return Array.from(placesNm, (dtgNm) => {
      const i = this.indexAt(dtgNm);
      while (passed < i) sumDeg += sweepOf(this.segments[passed++]);
      return sumDeg + sweepOf(this.segments[i]) * fractionOf(dtgNm, this.startDtgNm[i], this.startDtgNm[i + 1]);
    });
  }

  /** The index of the last waypoint passed. */
  waypointIndexAt(dtgNm: number): number {
    return indexInDescending(this.waypointDtgNm, dtgNm);
  }

  private indexAt(dtgNm: number): number {
    return Math.min(indexInDescending(this.startDtgNm, dtgNm), this.segments.length - 1);
  }
}

/** Positive to the right. */
export function trackChangeDeg(inbound: GeodesicLeg, outbound: GeodesicLeg): number {
  return wrap180(outbound.startTrackDeg - inbound.endTrackDeg);
}

/**
 * Turns too wide for their legs are reported, and tightened until they fit.
 * @param radiiNm The radius for each waypoint, should it be a turn.
 */
export function buildLateralPath(
  waypoints: readonly Waypoint[],
  legs: readonly GeodesicLeg[],
  radiiNm: readonly number[],
  diagnostics: Diagnostic[],
): LateralPath {
  const changesDeg = waypoints.map((_, i) => (i > 0 && i < legs.length ? trackChangeDeg(legs[i - 1], legs[i]) : 0));
  const wantedNm = changesDeg.map((changeDeg, i) =>
    Math.abs(changeDeg) > MIN_TURN_DEG ? leadDistanceNm(waypoints[i], changeDeg, radiiNm[i]) : 0,
  );
  const fits = legs.map((leg, i) => {
    const neededNm = wantedNm[i] + wantedNm[i + 1];
    if (neededNm > leg.lengthNm + OVERLAP_TOLERANCE_NM) diagnostics.push(overlap(waypoints, wantedNm, i, leg));
    return Math.min(1, leg.lengthNm / neededNm);
  });
  const leadNm = wantedNm.map((nm, i) => (nm > 0 ? nm * Math.min(fits[i - 1], fits[i]) : 0));

  // Built from the end, where distance to go is known.
  const segments: Segment[] = [];
  const startDtgNm = [0];
  const waypointDtgNm = [0];
  const turns: Turn[] = [];
  const prepend = (segment: Segment): number => {
    segments.push(segment);
    startDtgNm.push(startDtgNm[startDtgNm.length - 1] + segment.lengthNm);
    return startDtgNm[startDtgNm.length - 1];
  };
  for (let i = legs.length - 1; i >= 0; i--) {
    const exitDtgNm = prepend(
      new Straight(legs[i], leadNm[i], Math.max(0, legs[i].lengthNm - leadNm[i] - leadNm[i + 1])),
    );
    let entryDtgNm = exitDtgNm;
    if (leadNm[i] > 0) {
      entryDtgNm = prepend(flyByArc(waypoints[i], legs[i - 1].endTrackDeg, changesDeg[i], leadNm[i]));
      turns.push({ waypointIndex: i, entryDtgNm, exitDtgNm });
    }
    waypointDtgNm.push((entryDtgNm + exitDtgNm) / 2);
  }
  return new LateralPath(segments.reverse(), startDtgNm.reverse(), waypointDtgNm.reverse(), turns.reverse());
}

// The corner, the turn's entry and its centre form a right spherical triangle. Solving it on the local sphere joins
// arc and legs to within centimetres; the plane formulas leave metres at cruise radii.

/** How far before the corner the turn starts. */
function leadDistanceNm(corner: Position, changeDeg: number, radiusNm: number): number {
  const earthNm = localRadiusNm(corner.latDeg);
  const sinLead = Math.tan(radiusNm / earthNm) * Math.tan((Math.abs(changeDeg) / 2) * RAD_PER_DEG);
  return earthNm * Math.asin(Math.min(1, sinLead));
}

function flyByArc(corner: Position, inboundDeg: number, changeDeg: number, leadNm: number): Arc {
  const earthNm = localRadiusNm(corner.latDeg);
  const side = Math.sign(changeDeg);
  const halfChangeRad = (Math.abs(changeDeg) / 2) * RAD_PER_DEG;
  const leadRad = leadNm / earthNm;
  const radiusNm = earthNm * Math.atan(Math.sin(leadRad) / Math.tan(halfChangeRad));
  const toCentreNm = earthNm * Math.atan(Math.tan(leadRad) / Math.sin(halfChangeRad));
  const halfSweepDeg = side * Math.acos(Math.cos(leadRad) * Math.cos(halfChangeRad)) * DEG_PER_RAD;
  const centre = destination(corner, inboundDeg + changeDeg / 2 + side * 90, toCentreNm);
  return new Arc(centre, radiusNm, centre.trackDeg + 180 - halfSweepDeg, 2 * halfSweepDeg);
}

function overlap(waypoints: readonly Waypoint[], leadNm: readonly number[], i: number, leg: GeodesicLeg): Diagnostic {
  const [from, to] = [waypoints[i], waypoints[i + 1]];
  const neededNm = leadNm[i] + leadNm[i + 1];
  const missNm = neededNm - leg.lengthNm;
  const [turn, other] = leadNm[i + 1] > 0 ? [to, from] : [from, to];
  const fault =
    leadNm[i] > 0 && leadNm[i + 1] > 0
      ? `The turns at ${from.id} and ${to.id} overlap by`
      : `The turn at ${turn.id} overlaps ${other.id} by`;
  // Radius grows with the square of ground speed.
  const slowerPercent = 100 * (1 - Math.sqrt(leg.lengthNm / neededNm));
  return errorAt(turn, {
    code: 'turns-overlap',
    message: `${fault} ${figure(missNm, 3)} NM: the leg between them is only ${figure(leg.lengthNm, 2)} NM long.`,
    remedy:
      `Move them at least ${atLeast(neededNm, 2)} NM apart, ` +
      `or fly there at a ground speed ${atLeast(slowerPercent, 0)}% lower.`,
    miss: { value: missNm, unit: 'NM' },
  });
}
