/** Tries changed routes in the generator, so that what is promised is what the route gives when it is generated again. */
import { findRoot } from '../../math/roots.js';
import type { Position } from '../../physics/geodesy.js';
import type { Winds } from '../../physics/wind.js';
import { type Diagnostic, InputError } from '../../trajectory/diagnostic.js';
import { FORCIBLE, generateTrajectory } from '../../trajectory/generate.js';
import type { Route } from '../../trajectory/route.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import type { Boundary } from './boundary.js';

/** A search stops this near its time. */
export const ON_TIME_S = 0.04;

/** No change may add one of these. */
const HARMS = new Set([...FORCIBLE, 'descent-steep', 'speed-below-minimum', 'not-settled']);

const MAX_GROWTHS = 4;
const SHRINKING = 0.7;
const MAX_SHRINKS = 12;
const PATIENT_SHRINKS = 3;
const REGAINS = 3;
const MAX_TRIALS = 16;

/** A family of routes that take longer as a size grows from 0. Undefined is a size that is not allowed. */
export type Family = (size: number) => Route | undefined;

export interface Trial {
  readonly size: number;
  readonly trajectory: Trajectory;
}

export class Bench {
  private readonly harms: number;

  constructor(
    base: Trajectory,
    readonly winds: Winds | undefined,
    readonly boundary: Boundary | undefined,
  ) {
    this.harms = base.warnings.filter(({ code }) => HARMS.has(code)).length;
  }

  allows(positions: readonly Position[]): boolean {
    return this.boundary?.holds(positions) ?? true;
  }

  /** The route's trajectory, or else what is wrong with it. */
  judge(route: Route): Trajectory | readonly Diagnostic[] {
    try {
      const trajectory = generateTrajectory(route, { winds: this.winds, force: true });
      const harms = trajectory.warnings.filter(({ code }) => HARMS.has(code));
      return harms.length > this.harms ? harms : trajectory;
    } catch (error) {
      if (error instanceof InputError) return error.diagnostics;
      throw error;
    }
  }

  fly(route: Route | undefined): Trajectory | undefined {
    const judged = route && this.judge(route);
    return judged && 'route' in judged ? judged : undefined;
  }

  /**
   * The member of a family that takes a time or, failing that, the longest found that takes less.
   * @param fromS How long it takes at size 0.
   * @param guess A size to try first, if the largest is likely to be far too much.
   * @param isAllOrNothing Give up as soon as the time looks out of reach.
   */
  reach(
    family: Family,
    most: number,
    fromS: number,
    wantedS: number,
    guess = most,
    isAllOrNothing = false,
  ): Trial | undefined {
    let best: Trial | undefined;
    const known = new Map([[0, fromS - wantedS]]);
    const missS = (size: number): number => {
      if (!known.has(size)) {
        const trajectory = this.fly(family(size));
        const ownS = trajectory?.durationS ?? NaN;
        if (ownS <= wantedS + ON_TIME_S && ownS > (best?.trajectory.durationS ?? fromS))
          best = { size, trajectory: trajectory! };
        known.set(size, ownS - wantedS);
      }
      return known.get(size)!;
    };
    let size = Math.min(guess, most);
    // Each family is nearly linear, so a size that falls short shows about which would do.
    for (let k = 0; k < MAX_GROWTHS && size < most && missS(size) < -ON_TIME_S; k++) {
      const share = 1 - missS(size) / missS(0);
      size = share > 0 && k < MAX_GROWTHS - 1 ? Math.min(most, (size * (1 + 0.01 * k)) / share) : most;
    }
    if (isAllOrNothing && !(missS(size) >= -ON_TIME_S)) return undefined;
    let refused = size;
    const least = size * SHRINKING ** MAX_SHRINKS;
    for (let k = 0; k < MAX_SHRINKS && Number.isNaN(missS(size)); k++) {
      // A leg that has no room at all would be tried at every size.
      if (k === PATIENT_SHRINKS && Number.isNaN(missS(least))) return best;
      [refused, size] = [size, size * SHRINKING];
    }
    for (let k = 0; k < REGAINS && size < refused && missS(size) < 0; k++) {
      const middle = (size + refused) / 2;
      if (Number.isNaN(missS(middle))) refused = middle;
      else size = middle;
    }
    const limit = known.size + MAX_TRIALS;
    // A size that cannot be flown counts as too small, and a zero ends a search that has met a jump.
    const guarded = (x: number): number => (known.size > limit ? 0 : Number.isNaN(missS(x)) ? missS(0) : missS(x));
    if (missS(size) > ON_TIME_S) findRoot(guarded, 0, size, ON_TIME_S);
    return best;
  }
}
