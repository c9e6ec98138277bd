/** A plan's lane over the ground, as quadrilaterals that are sure to cover it. */
import { RAD_PER_DEG, wrap180 } from '../../math/angles.js';
import { indexInAscending } from '../../math/interpolate.js';
import type { Vector } from '../../math/plane.js';
import type { PlanBounds } from '../../trajectory/plan/bounds.js';

/** Turns are cut so finely that their edges bulge past the straight sides by about this much. */
const BULGE_NM = 0.001;

/** Covers the bending of straight sides on a chart of the sphere. */
const CHART_NM = 1e-4;

export interface Section {
  readonly alongNm: number;
  readonly left: Vector;
  readonly right: Vector;
  readonly trackDeg: number;
  readonly halfWidthNm: number;
}

/** How far the lane between two sections can reach beyond the hull of their ends. */
export function bulgeNm(from: Section, to: Section): number {
  const turnRad = Math.abs(wrap180(to.trackDeg - from.trackDeg)) * RAD_PER_DEG;
  const edgeNm = to.alongNm - from.alongNm + Math.max(from.halfWidthNm, to.halfWidthNm) * turnRad;
  return CHART_NM + (edgeNm * Math.tan(turnRad / 4)) / 2 + (Math.abs(to.halfWidthNm - from.halfWidthNm) * turnRad) / 4;
}

export class Tube {
  private readonly sections: Section[] = [];
  private readonly placesNm: readonly number[];

  /** @param longestNm Of a quadrilateral. */
  constructor(
    readonly bounds: PlanBounds,
    longestNm: number,
  ) {
    const { pieces, startsNm } = bounds.kinematics.path;
    const breaksNm = bounds.widthBreaksNm;
    pieces.forEach(({ lengthNm, turn }, i) => {
      const [fromNm, toNm] = [startsNm[i], startsNm[i + 1]];
      const radiusNm = Math.abs(turn?.radiusNm ?? NaN);
      const outerNm = radiusNm + Math.max(bounds.halfWidthNm(fromNm), bounds.halfWidthNm(toNm));
      const stepNm = Math.min(longestNm, radiusNm * Math.min(0.2, Math.sqrt((8 * BULGE_NM) / outerNm)) || Infinity);
      const length = Math.ceil(lengthNm / stepNm);
      const placesNm = [
        ...Array.from({ length }, (_, k) => fromNm + (lengthNm * k) / length),
        ...breaksNm.filter((nm) => nm > fromNm && nm < toNm),
        toNm,
      ];
      for (const nm of placesNm.sort((a, b) => a - b)) {
        const [section, before] = [this.sectionAt(nm, i), this.sections.at(-1)];
        if (before?.alongNm !== nm || Math.abs(wrap180(section.trackDeg - before.trackDeg)) > 1e-4)
          this.sections.push(section);
      }
    });
    this.placesNm = this.sections.map(({ alongNm }) => alongNm);
  }

  /** The sections of the stretch that is allowed at some time of an interval. None, if that lies off the plan's ends. */
  during(fromS: number, toS: number): Section[] {
    const { bounds, placesNm } = this;
    const [backNm, frontNm] = [Math.max(0, bounds.backNm(fromS)), Math.min(bounds.lengthNm, bounds.frontNm(toS))];
    if (backNm > frontNm) return [];
    const between = this.sections.slice(
      indexInAscending(placesNm, backNm) + 1,
      indexInAscending(placesNm, frontNm) + 1,
    );
    return [this.sectionAt(backNm), ...between, this.sectionAt(frontNm)];
  }

  private sectionAt(alongNm: number, piece = this.bounds.kinematics.path.indexAt(alongNm)): Section {
    const { pieces, startsNm, space } = this.bounds.kinematics.path;
    const pose = pieces[piece].poseAt(alongNm - startsNm[piece]);
    const halfWidthNm = this.bounds.halfWidthNm(alongNm);
    const [left, right] = [-halfWidthNm, halfWidthNm].map((nm) => space.moved(pose, pose.trackDeg + 90, nm));
    return { alongNm, left, right, trackDeg: pose.trackDeg, halfWidthNm };
  }
}
