/** The pipeline: clock, aircraft, ADS-B, avionics, scores. */
import { defer, map, type Observable, takeWhile, tap } from 'rxjs';
import { SpacingMonitor, type SpacingSample } from '../avionics/spacing.js';
import type { StateVector } from '../physics/state-vector.js';
import { type Diagnostic, formatDiagnostic } from '../trajectory/diagnostic.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import type { Aircraft, AircraftState } from '../world/aircraft.js';
import { KinematicAircraft } from '../world/kinematic-aircraft.js';
import { quantise } from '../world/squitter.js';
import { type Clock, fastClock } from './clock.js';
import { planScenario } from './plans.js';
import type { RunResult } from './result.js';
import { checkScenario } from './scenario.js';
import type { AircraftSpec, Scenario, ScenarioInput } from './scenario-schema.js';
import { ClosestApproach } from './separation.js';

/** All that happened in one step. */
export interface Frame {
  readonly timeS: number;
  /** The truth about each aircraft in the air. */
  readonly aircraft: readonly AircraftState[];
  /** One for each ownship in the air. */
  readonly spacing: readonly SpacingSample[];
}

interface Flight {
  readonly spec: AircraftSpec;
  readonly aircraft: Aircraft;
  state?: AircraftState;
  report?: StateVector;
  pair?: { readonly lead: Flight; readonly monitor: SpacingMonitor; readonly separation: ClosestApproach };
}

/** One run of a scenario. */
export class Simulation {
  readonly scenario: Scenario;
  /** What the avionics predict, by route name. */
  readonly trajectories: ReadonlyMap<string, Trajectory>;
  readonly warnings: readonly Diagnostic[];
  /** The time of the first frame: the last whole step before any aircraft starts. */
  readonly startS: number;
  private readonly flights: readonly Flight[];
  private hasStarted = false;

  /** @throws InputError if the scenario cannot be flown. */
  constructor(scenario: ScenarioInput) {
    this.scenario = checkScenario(scenario);
    const { predicted, actual, warnings } = planScenario(this.scenario);
    const { stepS, aircraft } = this.scenario;
    this.startS = stepS * Math.floor(Math.min(...aircraft.map((spec) => spec.startS)) / stepS);
    this.trajectories = predicted;
    this.warnings = warnings;
    this.flights = this.scenario.aircraft.map((spec) => ({
      spec,
      aircraft: new KinematicAircraft(spec.callsign, actual.get(spec.route)!, spec.startS),
    }));
    const byCallsign = new Map(this.flights.map((flight) => [flight.spec.callsign, flight]));
    const party = ({ spec }: Flight): { callsign: string; trajectory: Trajectory } => ({
      callsign: spec.callsign,
      trajectory: predicted.get(spec.route)!,
    });
    for (const flight of this.flights) {
      const { spacing } = flight.spec;
      if (!spacing) continue;
      const lead = byCallsign.get(spacing.lead)!;
      const setup = { ownship: party(flight), lead: party(lead), goalS: spacing.goalS, limits: this.scenario.avionics };
      flight.pair = { lead, monitor: new SpacingMonitor(setup), separation: new ClosestApproach() };
    }
  }

  /** Subscribing starts the run, which can be done once. It completes when the last aircraft has arrived. */
  frames(clock: Clock = fastClock()): Observable<Frame> {
    const { stepS } = this.scenario;
    return defer(() => {
      if (this.hasStarted) throw new Error('A Simulation runs once. Make another, or share() its frames.');
      this.hasStarted = true;
      return clock;
    }).pipe(
      map((step) => Math.round((this.startS + step * stepS) * 1e9) / 1e9),
      tap((timeS) => this.fly(timeS)),
      tap((timeS) => this.broadcast(Math.round(timeS / stepS))),
      map((timeS) => this.compute(timeS)),
      takeWhile(() => this.flights.some(({ aircraft }) => aircraft.arrivalS === null), true),
    );
  }

  /** The scores so far: final once the frames have completed. */
  result(): RunResult {
    return {
      seed: this.scenario.seed,
      pairs: this.flights.flatMap(({ spec, aircraft, pair }) => {
        if (!pair) return [];
        const { goalS, lead } = spec.spacing!;
        const [ownS, leadS] = [aircraft.arrivalS, pair.lead.aircraft.arrivalS];
        const deliveryErrorS = ownS === null || leadS === null ? null : ownS - leadS - goalS;
        const minSeparationNm = pair.separation.minNm;
        return {
          ownship: spec.callsign,
          lead,
          goalS,
          deliveryErrorS,
          speedCommands: 0,
          speedReversals: 0,
          minSeparationNm,
        };
      }),
      aircraft: this.flights.map(({ spec, aircraft: { arrivalS, fuelKg } }) => ({
        callsign: spec.callsign,
        arrivalS,
        fuelKg,
      })),
      warnings: this.warnings.map(formatDiagnostic),
    };
  }

  private fly(timeS: number): void {
    for (const flight of this.flights) {
      const isFlying = timeS >= flight.spec.startS && flight.aircraft.arrivalS === null;
      flight.state = isFlying ? flight.aircraft.flyTo(timeS) : undefined;
    }
  }

  private broadcast(step: number): void {
    for (const flight of this.flights) flight.report = flight.state && quantise(flight.state, step % 2 === 0 ? 0 : 1);
  }

  private compute(timeS: number): Frame {
    const aircraft: AircraftState[] = [];
    const spacing: SpacingSample[] = [];
    for (const { state, pair, aircraft: model } of this.flights) {
      if (pair?.lead.report) pair.monitor.receive(pair.lead.report);
      if (!state) continue;
      aircraft.push(state);
      if (!pair) continue;
      pair.monitor.receive(state);
      spacing.push(pair.monitor.sampleAt(timeS));
      const untilS = Math.min(model.arrivalS ?? Infinity, pair.lead.aircraft.arrivalS ?? Infinity);
      if (pair.lead.state) pair.separation.add(state, pair.lead.state, untilS);
    }
    return { timeS, aircraft, spacing };
  }
}

/** Flies a scenario in fast time. */
export function runScenario(scenario: ScenarioInput, onFrame?: (frame: Frame) => void): RunResult {
  const simulation = new Simulation(scenario);
  let failure: { error: unknown } | undefined;
  // RxJS would throw a subscriber's error later, outside the caller's reach; in `tap` it ends the stream.
  simulation
    .frames()
    .pipe(tap(onFrame))
    .subscribe({ error: (error) => (failure = { error }) });
  if (failure) throw failure.error;
  return simulation.result();
}
