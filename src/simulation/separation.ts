import { clamp } from '../math/interpolate.js';
import { LocalFrame, LocalOffset } from '../physics/local-frame.js';
import type { StateVector } from '../physics/state-vector.js';

/** The least horizontal distance between two aircraft, between the steps as well as at them. */
export class ClosestApproach {
  /** Null until the two have been in the air together. */
  minNm: number | null = null;
  private timeS = NaN;
  private now = new LocalOffset();
  private before = new LocalOffset();

  /** @param untilS When the first of the two arrives: what comes after does not count. */
  add(a: StateVector, b: StateVector, untilS: number): void {
    const { now: before, before: now } = this;
    [this.now, this.before] = [now, before];
    new LocalFrame(a).project(b, now);
    const counted = Math.min(1, (untilS - this.timeS) / (a.timeS - this.timeS));
    this.timeS = a.timeS;
    if (Number.isNaN(before.eastNm)) {
      if (a.timeS <= untilS) this.minNm = now.chordNm;
    } else if (counted > 0) {
      const east = now.eastNm - before.eastNm;
      const north = now.northNm - before.northNm;
      const nearest = -(before.eastNm * east + before.northNm * north) / (east * east + north * north);
      const at = clamp(nearest || 0, 0, counted);
      const distanceNm = Math.hypot(before.eastNm + at * east, before.northNm + at * north, now.upNm);
      this.minNm = Math.min(this.minNm ?? Infinity, distanceNm);
    }
  }
}
