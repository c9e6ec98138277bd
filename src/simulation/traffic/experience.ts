/**
 * What the arrivals before say of a route's times. A route's speeds are a guess, and the day's wind is not known, so each
 * stretch is taken to last as long as it usually has of late. It does for real traffic what sensed wind does on board.
 */
import { fractionOf, indexInDescending, lerp } from '../../math/interpolate.js';
import { gridOf } from '../../trajectory/grid.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import type { Crossing } from './route-watch.js';

export const DEFAULT_LEARNT_ARRIVALS = 20;
const MIN_ARRIVALS = 3;
const MAX_AGE_S = 3 * 3600;

/** An arrival has a say on a stretch if it was seen along this share of it. */
const MIN_SHARE = 0.3;

export class Experience {
  /** The latest last: the time that each took for each cell of the trajectory, over the time planned. */
  private readonly lessons: { readonly knownS: number; readonly factors: readonly number[] }[] = [];

  /** @param arrivals How many to learn from. */
  constructor(
    private readonly trajectory: Trajectory,
    private readonly arrivals: number,
  ) {}

  /** In the order in which they became known. */
  add({ marks, knownS }: Crossing): void {
    const { ttgS, cells } = gridOf(this.trajectory);
    const placesS = marks.map((mark) => mark.ttgS);
    const timeAt = (planS: number): number => {
      const i = Math.min(indexInDescending(placesS, planS), marks.length - 2);
      return lerp(marks[i].timeS, marks[i + 1].timeS, fractionOf(planS, placesS[i], placesS[i + 1]));
    };
    const factors = cells.map((_, i) => {
      const seenS = Math.min(ttgS[i], placesS[0]) - ttgS[i + 1];
      return seenS >= MIN_SHARE * (ttgS[i] - ttgS[i + 1])
        ? (timeAt(ttgS[i + 1]) - timeAt(ttgS[i + 1] + seenS)) / seenS
        : NaN;
    });
    if (this.lessons.push({ knownS, factors }) > this.arrivals) this.lessons.shift();
  }

  /** By cell. Where too few were seen, that of the next cell. */
  factorsAt(timeS: number): number[] {
    const recent = this.lessons.filter(({ knownS }) => knownS > timeS - MAX_AGE_S);
    const factors = gridOf(this.trajectory).cells.map(() => 1);
    for (let i = factors.length - 1; i >= 0; i--) {
      const seen = recent
        .map((lesson) => lesson.factors[i])
        .filter((factor) => factor > 0)
        .sort((a, b) => a - b);
      const median = (seen[seen.length >> 1] + seen[(seen.length - 1) >> 1]) / 2;
      factors[i] = seen.length >= MIN_ARRIVALS ? median : (factors[i + 1] ?? 1);
    }
    return factors;
  }
}
