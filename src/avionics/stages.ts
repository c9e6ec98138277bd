/** A speed profile as a pilot flies it: a few speeds, each taken up at a place and held until the next. */
import type { SpeedMode } from '../physics/airspeed.js';
import { machPerKt } from '../physics/airspeed.js';
import type { PointReason, TrajectoryPoint } from '../trajectory/point.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { type SpeedLimits, stepDown, stepOf, stepUp, toStep } from './speed-limits.js';

/** For a change of speed that the profile has no rate for. An idle descent can usually manage it. */
export const GENTLE_RATE_KT_PER_S = 0.5;

export interface Stage {
  /** Where the change to its speed starts, where it ends, and where the next stage starts. */
  readonly startDtgNm: number;
  readonly reachedDtgNm: number;
  readonly endDtgNm: number;
  readonly kind: 'deceleration' | 'acceleration' | 'hold';
  readonly mode: SpeedMode;
  readonly speed: number;
  readonly rateKtPerS: number;
  /** The unit of `speed` for one knot. */
  readonly perKt: number;
  /** The speeds that may be commanded for all of it. */
  readonly min: number;
  readonly max: number;
}

const STARTS: readonly PointReason[] = ['deceleration-start', 'acceleration-start', 'mach-cas-transition'];

/** No pilot would select a speed for a shorter time than this. */
const MIN_STAGE_S = 8;

export function stagesOf({ points }: Trajectory, limits: SpeedLimits): Stage[] {
  const starts = points.flatMap((point, i) => (i === 0 || point.reasons.some((one) => STARTS.includes(one)) ? i : []));
  return starts.flatMap((first, k): Stage | [] => {
    const start = points[first];
    const end = points[starts[k + 1] ?? points.length - 1];
    const mode = start.speedMode;
    const kind = start.reasons.includes('deceleration-start')
      ? 'deceleration'
      : start.reasons.includes('acceleration-start')
        ? 'acceleration'
        : 'hold';
    if (k > 0 && k < starts.length - 1 && kind !== 'deceleration' && start.ttgS - end.ttgS < MIN_STAGE_S) return [];
    const isEnd = (point: TrajectoryPoint, i: number): boolean =>
      point === end || (i > first && point.reasons.includes(`${kind}-end` as PointReason));
    const reached = kind === 'hold' ? start : points.find(isEnd)!;
    const speedOf = (point: TrajectoryPoint): number => (mode === 'mach' ? point.mach : point.casKt);
    const perKt = mode === 'mach' ? machPerKt((start.altitudeFt + reached.altitudeFt) / 2) : 1;
    const rateKtPerS = Math.abs(speedOf(reached) - speedOf(start)) / perKt / (start.ttgS - reached.ttgS);
    // Just inside the stage, since the speed limit may start at either end of it.
    const { min, max } = limits.at(reached.dtgNm - 1e-3, mode);
    limits.at(Math.min(reached.dtgNm, end.dtgNm + 1e-3), mode);
    const lowest = stepUp(Math.max(min, limits.min), stepOf(mode));
    const highest = stepDown(kind === 'hold' ? limits.max : Math.min(max, limits.max), stepOf(mode));
    return {
      startDtgNm: start.dtgNm,
      reachedDtgNm: reached.dtgNm,
      endDtgNm: end.dtgNm,
      kind,
      mode,
      speed: speedOf(reached),
      rateKtPerS: toStep(rateKtPerS, 0.01) || GENTLE_RATE_KT_PER_S,
      perKt,
      min: lowest,
      max: Math.max(lowest, highest),
    };
  });
}
