/** The pipeline: clock, aircraft, ADS-B, avionics, pilots, scores. */
import { defer, map, type Observable, takeWhile, tap } from 'rxjs';
import type { SpacingSample } from '../avionics/sample.js';
import { RandomStream } from '../math/random.js';
import { type Diagnostic, formatDiagnostic, inputError } from '../trajectory/diagnostic.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import type { AircraftState } from '../world/motion.js';
import { WeatherError } from '../world/weather-error.js';
import { checkPair, warning } from './check-fleet.js';
import { type Clock, fastClock } from './clock.js';
import type { Laws } from './cockpit.js';
import { eventSchema, type ScenarioEvent } from './event-schema.js';
import { Fleet } from './fleet.js';
import { Flight } from './flight.js';
import { Planner } from './planner.js';
import type { RunResult } from './result.js';
import { checkEvent, checkScenario, collectFaults } from './scenario.js';
import type { Scenario, ScenarioInput } from './scenario-schema.js';
import { flightWarnings, lossWarning, scoreAircraft, scorePair } from './scoring.js';
import { SeparationWatch } from './separation.js';
import { drawScenario, type Settings } from './settings.js';
import { NOWHERE, validate } from './validation.js';

/** All that there is to see after one step. */
export interface Frame {
  readonly timeS: number;
  /** The truth about each aircraft in the air. */
  readonly aircraft: readonly AircraftState[];
  /** One for each ownship in the air. */
  readonly spacing: readonly SpacingSample[];
}

export interface SimulationOptions {
  readonly laws?: Laws;
  /** @internal Given by a caller that has checked the scenario already, and flies many like it. */
  readonly planner?: Planner;
}

/** One run of a scenario. The aircraft move at its step; sensors, avionics and pilots work at each whole second. */
export class Simulation {
  /** With its draws made. */
  readonly scenario: Scenario;
  /** The time of the first frame: the last whole step before any aircraft starts. */
  readonly startS: number;
  /** @internal */
  readonly fleet: Fleet;
  /** @internal */
  readonly flights: readonly Flight[];
  /** @internal In the order of their starts. */
  flying: Flight[] = [];
  private readonly draws: Settings;
  /** These two have the next to come last. */
  private readonly waiting: Flight[];
  private readonly events: ScenarioEvent[];
  /** Flights that are over, but whose last reports are still on their way. */
  private echoing: Flight[] = [];
  private readonly watch: SeparationWatch;
  private readonly changes = { started: false, arrived: false };
  private timeS: number;
  private nextSecondS: number;
  private hasStarted = false;
  private isOver = false;

  /** @throws InputError if the scenario cannot be flown. */
  constructor(input: ScenarioInput, { laws = {}, planner }: SimulationOptions = {}) {
    const { scenario, draws } = drawScenario(planner ? (input as Scenario) : checkScenario(input));
    const { seed, run, stepS } = (this.scenario = scenario);
    const fleet = (this.fleet = new Fleet(scenario, planner ?? new Planner()));
    const weatherError = new WeatherError(scenario.weatherError, new RandomStream(seed, run, 'weather'));
    this.draws = draws;
    this.flights = fleet.members.map((member) => new Flight(member, fleet, weatherError, laws));
    this.waiting = this.flights.toSorted((a, b) => a.startS - b.startS).reverse();
    this.events = (scenario.events ?? []).toSorted((a, b) => a.atS - b.atS).reverse();
    this.watch = new SeparationWatch(fleet);
    this.timeS = this.startS = stepS * Math.floor(this.waiting.at(-1)!.startS / stepS) + 0;
    this.nextSecondS = Math.floor(this.startS);
    for (const flight of this.flights) this.tune(flight);
  }

  /** The routes as published, in the first forecast, by name. */
  get trajectories(): ReadonlyMap<string, Trajectory> {
    return new Map(Object.keys(this.scenario.routes).map((name) => [name, this.fleet.published(name)]));
  }

  /** About the scenario, then about what has happened so far. */
  get warnings(): readonly Diagnostic[] {
    const late = this.isOver ? this.events.filter(({ atS }) => atS > this.timeS) : [];
    return [
      ...this.fleet.warnings,
      ...this.flights.flatMap(flightWarnings),
      ...this.watch.losses.map(lossWarning),
      ...late.map(({ event, atS }) =>
        warning('event-too-late', `The ${event} event at ${atS} s came after the last arrival.`, 'Move it earlier.'),
      ),
    ];
  }

  /**
   * The time of each step, once it has been flown. Subscribing starts the run, which can be done once. It completes
   * when the last aircraft has arrived.
   */
  steps(clock: Clock = fastClock()): Observable<number> {
    const { stepS } = this.scenario;
    return defer(() => {
      if (this.hasStarted) throw new Error('A Simulation runs once. Make another, or share() its frames.');
      this.hasStarted = true;
      return clock;
    }).pipe(
      map((step) =>
        this.advanceTo(stepS === 1 ? this.startS + step : Math.round((this.startS + step * stepS) * 1e9) / 1e9),
      ),
      takeWhile(() => !this.isOver, true),
    );
  }

  /** As {@link steps}, with a frame of each. */
  frames(clock?: Clock): Observable<Frame> {
    return this.steps(clock).pipe(map(() => this.frame()));
  }

  /** How things stand now. */
  frame(): Frame {
    const { timeS, flying } = this;
    const spacing: SpacingSample[] = [];
    for (const { cockpit } of flying) if (cockpit) spacing.push(cockpit.avionics.sampleAt(timeS));
    return { timeS, aircraft: flying.map(({ aircraft }) => aircraft.snapshot()), spacing };
  }

  /**
   * Makes something happen at the next whole second.
   * @param action An event without its `atS`.
   * @throws InputError if it does not fit the scenario.
   */
  inject(action: object): ScenarioEvent {
    const { scenario, fleet } = this;
    const event = validate(eventSchema, { ...action, atS: this.nextSecondS }, NOWHERE, ['event']);
    const specs = new Map(scenario.aircraft.map((spec) => [spec.callsign, spec]));
    collectFaults(NOWHERE, (fault) => checkEvent(event, scenario, specs, ['event'], fault));
    if (event.event !== 'forecast' && this.flights[fleet.get(event.aircraft).index].isOver) {
      throw inputError('event-too-late', `${event.aircraft} is no longer flying.`, 'Choose another aircraft.');
    }
    if (event.event === 'forecast') fleet.planner.check({ ...scenario, events: [event] });
    if (event.event === 'lead')
      collectFaults(NOWHERE, (fault) => checkPair(fleet.get(event.aircraft), fleet.get(event.lead), ['event'], fault));
    this.events.splice(this.events.findLastIndex(({ atS }) => atS > event.atS) + 1, 0, event);
    return event;
  }

  /** The scores so far: final once the steps have completed. */
  result(): RunResult {
    const { losses } = this.watch;
    const lost = new Set(losses.map(({ behind }) => behind));
    return {
      seed: this.scenario.seed,
      run: this.scenario.run,
      pairs: this.flights
        .filter(({ cockpit }) => cockpit)
        .map((flight) => scorePair(flight, lost.has(flight.callsign))),
      aircraft: this.flights.map(scoreAircraft),
      separationLosses: losses.map((loss) => ({ ...loss })),
      draws: this.draws,
      warnings: this.warnings.map(formatDiagnostic),
    };
  }

  private advanceTo(timeS: number): number {
    while (this.nextSecondS <= timeS) this.second(this.nextSecondS++);
    if (timeS > this.nextSecondS - 1) for (const { aircraft } of this.flying) aircraft.flyTo(timeS);
    return (this.timeS = timeS);
  }

  private second(timeS: number): void {
    const { waiting, events, changes } = this;
    if (changes.arrived) this.retire();
    changes.started = changes.arrived = false;
    while (waiting.length > 0 && waiting[waiting.length - 1].startS <= timeS) {
      this.flying.push(waiting.pop()!);
      changes.started = true;
    }
    const { flying } = this;
    let done = 0;
    for (const flight of flying) flight.fly(timeS);
    while (events.length > 0 && events[events.length - 1].atS <= timeS) this.apply(events.pop()!, timeS);
    for (const flight of flying) flight.broadcast(timeS);
    for (const { transmitter } of this.echoing) transmitter.deliver(timeS);
    for (const flight of flying) {
      const { cockpit, navigation, pilot } = flight;
      if ((flight.isOver = flight.aircraft.isDone)) done++;
      if (!cockpit) continue;
      cockpit.avionics.cycle(navigation);
      pilot.watch(cockpit.avionics.command, timeS);
    }
    changes.arrived = done > 0;
    this.isOver = waiting.length === 0 && done === flying.length;
    this.watch.update(flying, timeS, changes);
  }

  private retire(): void {
    const over = this.flying.filter(({ isOver }) => isOver);
    for (const flight of over) flight.retire();
    this.echoing = [...this.echoing, ...over].filter(({ transmitter }) => !transmitter.isIdle);
    this.flying = this.flying.filter(({ isOver }) => !isOver);
  }

  private apply(event: ScenarioEvent, timeS: number): void {
    const flights = event.event === 'forecast' ? this.flights : [this.flights[this.fleet.get(event.aircraft).index]];
    for (const flight of flights.filter(({ isOver }) => !isOver)) {
      flight.apply(event, timeS);
      if (event.event === 'lead') this.tune(flight);
    }
    this.changes.started = true;
  }

  private tune(flight: Flight): void {
    const { cockpit } = flight;
    if (cockpit?.lead) flight.follow(this.flights[cockpit.lead.index], (report) => cockpit.avionics.receive(report));
  }
}

/** Flies a simulation to its end without a pause. */
export function flyThrough(simulation: Simulation, onStep: (timeS: number) => void): RunResult {
  let failure: { error: unknown } | undefined;
  // RxJS would throw a subscriber's error later, outside the caller's reach; in `tap` it ends the stream.
  simulation
    .steps()
    .pipe(tap(onStep))
    .subscribe({ error: (error) => (failure = { error }) });
  if (failure) throw failure.error;
  return simulation.result();
}

/** Flies a scenario in fast time. */
export function runScenario(
  scenario: ScenarioInput,
  onFrame?: (frame: Frame) => void,
  options?: SimulationOptions,
): RunResult {
  const simulation = new Simulation(scenario, options);
  return flyThrough(simulation, () => onFrame?.(simulation.frame()));
}
