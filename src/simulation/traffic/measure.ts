/** Finds the flights that fly a route, puts them in order of arrival, and measures each against the one before it. */
import type { SpacingSample } from '../../avionics/sample.js';
import { SpacingMonitor } from '../../avionics/spacing.js';
import type { TrackingLimits } from '../../avionics/target.js';
import type { StateVector } from '../../physics/state-vector.js';
import type { Trajectory } from '../../trajectory/trajectory.js';
import { DEFAULT_LEARNT_ARRIVALS, Experience } from './experience.js';
import { type Crossing, endsAtRunway, RouteWatch, trackingLimitsFor, type WatchLimits } from './route-watch.js';
import type { RecordedFlight, Traffic } from './traffic.js';

export interface MeasureOptions extends WatchLimits {
  /** With it, samples have a spacing error. */
  readonly goalS?: number;
  /** The route's times are corrected by those of this many arrivals before. Default: 20. 0 keeps them as planned. */
  readonly learn?: number;
}

export interface Arrival extends Crossing {
  /** With `#2` for the second arrival of one id. */
  readonly id: string;
  readonly callsign: string | null;
  /** Undefined for live traffic. */
  readonly flight?: RecordedFlight;
  /** Its reports from when it joined, as the avionics are to get them. */
  states(): Iterable<StateVector>;
}

/** A number that the reports give no basis for is null. */
export interface MeasuredPair {
  readonly ownship: string;
  readonly lead: string;
  /** At the first moment that both had a TTG, from the reports up to then. */
  readonly predictedIntervalS: number | null;
  readonly actualIntervalS: number;
  /** Predicted minus actual. */
  readonly errorS: number | null;
  /** That moment, and ownship's distance to go then. */
  readonly predictedAtS: number | null;
  readonly predictedAtNm: number | null;
  /** Of ownship. */
  readonly arrivalS: number;
  /** Either left the route after joining it, which the prediction could not know. */
  readonly interrupted: boolean;
}

/** The avionics of one pair. Without a goal, a sample has the intervals but no error. */
export class PairMonitor {
  private readonly monitor: SpacingMonitor;

  constructor(
    ownship: string,
    lead: string,
    trajectory: Trajectory,
    limits: TrackingLimits,
    private readonly goalS: number | undefined,
    factors: readonly number[],
  ) {
    const parties = { ownship: { callsign: ownship, trajectory }, lead: { callsign: lead, trajectory } };
    this.monitor = new SpacingMonitor({ ...parties, goalS: goalS ?? 0, limits, blend: false });
    for (const target of [this.monitor.ownship, this.monitor.lead!]) target.prediction.stretch(factors);
  }

  receive(state: StateVector): void {
    this.monitor.receive(state);
  }

  sampleAt(timeS: number): SpacingSample {
    const sample = this.monitor.sampleAt(timeS);
    if (this.goalS !== undefined) return sample;
    return { ...sample, goalS: null, nominalSpacingS: null, spacingErrorS: null, nominalDtgNm: null };
  }
}

export class Measurement {
  /** In order. */
  readonly arrivals: readonly Arrival[];
  /** Pair i is of arrival i + 1 and its lead. */
  readonly pairs: readonly MeasuredPair[];
  /** What was known of the route's times when each arrival joined it. */
  private readonly factors = new Map<Arrival, readonly number[]>();

  /** @internal */
  constructor(
    arrivals: readonly Arrival[],
    readonly trajectory: Trajectory,
    readonly limits: TrackingLimits,
    private readonly options: MeasureOptions,
  ) {
    const seen = new Map<string, number>();
    this.arrivals = arrivals
      .toSorted((a, b) => a.arrivalS - b.arrivalS)
      .map((one) => {
        const count = seen.set(one.id, (seen.get(one.id) ?? 0) + 1).get(one.id)!;
        return count === 1 ? one : { ...one, id: `${one.id}#${count}` };
      });
    const experience = new Experience(trajectory, options.learn ?? DEFAULT_LEARNT_ARRIVALS);
    const unknown = this.arrivals.toSorted((a, b) => b.knownS - a.knownS);
    for (const arrival of this.arrivals.toSorted((a, b) => a.joinedS - b.joinedS)) {
      while (unknown.length > 0 && unknown.at(-1)!.knownS <= arrival.joinedS) experience.add(unknown.pop()!);
      this.factors.set(arrival, experience.factorsAt(arrival.joinedS));
    }
    this.pairs = this.arrivals.slice(1).map((own, i) => {
      const lead = this.arrivals[i];
      const actualIntervalS = own.arrivalS - lead.arrivalS;
      let first: SpacingSample | undefined;
      for (const sample of this.samples(i)) {
        if (sample.status !== 'valid') continue;
        first = sample;
        break;
      }
      const predictedIntervalS = first?.predictedIntervalS ?? null;
      return {
        ownship: own.id,
        lead: lead.id,
        predictedIntervalS,
        actualIntervalS,
        errorS: predictedIntervalS === null ? null : predictedIntervalS - actualIntervalS,
        predictedAtS: first?.timeS ?? null,
        predictedAtNm: first?.ownshipDtgNm ?? null,
        arrivalS: own.arrivalS,
        interrupted: own.isInterrupted || lead.isInterrupted,
      };
    });
  }

  /** The spacing of a pair at each report of either aircraft, from when ownship joins the route until it arrives. */
  *samples(pair: number): Generator<SpacingSample, void> {
    const [lead, own] = this.arrivals.slice(pair, pair + 2);
    const monitor = new PairMonitor(
      own.id,
      lead.id,
      this.trajectory,
      this.limits,
      this.options.goalS,
      this.factors.get(own)!,
    );
    const streams = [lead, own].map((one) => one.states()[Symbol.iterator]());
    const heads = streams.map((stream): StateVector | undefined => stream.next().value);
    for (;;) {
      const timeS = Math.min(...heads.map((head) => head?.timeS ?? Infinity));
      if (timeS >= own.arrivalS) return;
      heads.forEach((head, i) => {
        if (head?.timeS !== timeS) return;
        monitor.receive({ ...head, callsign: i === 0 ? lead.id : own.id });
        heads[i] = streams[i].next().value;
      });
      if (timeS >= own.joinedS) yield monitor.sampleAt(timeS);
    }
  }
}

export function measureTraffic(traffic: Traffic, trajectory: Trajectory, options: MeasureOptions = {}): Measurement {
  const limits = trackingLimitsFor(options, traffic.intervalS);
  const arrivals: Arrival[] = [];
  for (const flight of traffic.flights) {
    const tracksDeg: number[] = [];
    const before = arrivals.length;
    const watch = new RouteWatch(trajectory, options, limits, (crossing) => {
      const count = tracksDeg.length;
      function* states(): Generator<StateVector> {
        let i = 0;
        for (const report of flight.reports()) {
          if (i++ === count) return;
          if (report.timeS >= crossing.joinedS) yield { ...report, trackDeg: tracksDeg[i - 1] };
        }
      }
      // A flight that comes to the runway again did not land the first time.
      if (endsAtRunway(trajectory)) arrivals.length = before;
      arrivals.push({ ...crossing, id: flight.id, callsign: flight.callsign ?? null, flight, states });
    });
    for (const report of flight.reports()) tracksDeg.push(watch.add(report));
    watch.silentUntil(Infinity);
  }
  return new Measurement(arrivals, trajectory, limits, options);
}
