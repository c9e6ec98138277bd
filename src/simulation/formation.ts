/** Aircraft that hear each other, and so have to be flown second by second together. */
import type { ScenarioEvent } from './event-schema.js';
import type { Fleet, RouteChange } from './fleet.js';
import { type Flight, FORESIGHT_S } from './flight.js';
import type { SeparationWatch } from './separation.js';

/** Is told all that the avionics are, in the order that they are. */
export interface InputTap {
  event(event: ScenarioEvent | RouteChange, timeS: number): void;
  /** After the reports of this second, and the cycles. */
  second(timeS: number, flying: readonly Flight[]): void;
}

export interface Group {
  /** By callsign. */
  readonly flights: ReadonlyMap<string, Flight>;
  readonly events: readonly ScenarioEvent[];
}

export class Formation {
  /** In the order of their starts. */
  flying: Flight[] = [];
  isOver = false;
  /** The next second to fly. */
  nextS: number;
  tap: InputTap | undefined;
  /** These two have the next to come last. */
  private readonly waiting: Flight[];
  private readonly events: ScenarioEvent[];
  /** Flights that are over, but whose last reports are still on their way. */
  private echoing: Flight[] = [];
  private hasArrival = false;
  /** Some clearance allows a new route, which can come at any second. */
  private readonly mayReroute: boolean;

  /** @param flights By callsign. */
  constructor(
    private readonly flights: ReadonlyMap<string, Flight>,
    events: readonly ScenarioEvent[],
    startS: number,
    private readonly watch: SeparationWatch,
    private readonly fleet: Fleet,
  ) {
    this.mayReroute = [...flights.values()].some(({ member }) => member.spec.spacing?.reroute);
    this.waiting = [...flights.values()].sort((a, b) => a.startS - b.startS).reverse();
    this.events = events.toSorted((a, b) => a.atS - b.atS).reverse();
    this.nextS = startS;
    for (const flight of flights.values()) this.tune(flight);
  }

  schedule(event: ScenarioEvent): void {
    this.events.splice(this.events.findLastIndex(({ atS }) => atS > event.atS) + 1, 0, event);
  }

  /** Flies each whole second up to a time. */
  advanceTo(timeS: number): void {
    const { waiting, events } = this;
    if (this.flying.length + this.echoing.length === 0 && !this.isOver && !this.tap) {
      const idleS = Math.min(timeS, waiting[waiting.length - 1].startS, events.at(-1)?.atS ?? Infinity);
      this.nextS = Math.max(this.nextS, Math.floor(idleS));
    }
    while (this.nextS <= timeS && !this.isOver) this.second(this.nextS++);
  }

  private second(timeS: number): void {
    const { waiting, events } = this;
    if (this.hasArrival) this.retire();
    while (waiting.length > 0 && waiting[waiting.length - 1].startS <= timeS) {
      this.flying.push(waiting[waiting.length - 1]);
      this.watch.add(waiting.pop()!);
    }
    const { flying, echoing } = this;
    // Counted loops, since iterators here cost a twentieth of a run.
    for (let i = 0; i < flying.length; i++) flying[i].fly(timeS);
    while (events.length > 0 && events[events.length - 1].atS <= timeS) this.apply(events.pop()!, timeS);
    if (this.mayReroute)
      for (const flight of flying)
        if (flight.member.spec.spacing?.reroute) this.reroute(flight.rerouting.review(timeS));
    const isForeseeable =
      !this.tap && !this.mayReroute && (events.length === 0 || events[events.length - 1].atS > timeS + FORESIGHT_S);
    for (let i = 0; i < flying.length; i++) flying[i].broadcast(timeS, isForeseeable);
    for (let i = 0; i < echoing.length; i++) echoing[i].transmitter.deliver(timeS);
    for (let i = 0; i < flying.length; i++) flying[i].guide(timeS);
    let done = 0;
    for (let i = 0; i < flying.length; i++) if (flying[i].endSecond(timeS, isForeseeable)) done++;
    this.hasArrival = done > 0;
    this.isOver = waiting.length === 0 && done === flying.length;
    this.tap?.second(timeS, flying);
  }

  private retire(): void {
    const over = this.flying.filter(({ isOver }) => isOver);
    for (const flight of over) flight.retire();
    this.echoing = [...this.echoing, ...over].filter(({ transmitter }) => !transmitter.isIdle);
    this.flying = this.flying.filter(({ isOver }) => !isOver);
  }

  private apply(event: ScenarioEvent, timeS: number): void {
    const flights = event.event === 'forecast' ? [...this.flights.values()] : [this.flights.get(event.aircraft)!];
    const affected = flights.filter(({ isOver }) => !isOver);
    if (affected.length > 0) this.tap?.event(event, timeS);
    for (const flight of affected) {
      flight.apply(event, timeS);
      if (event.event === 'lead') this.tune(flight);
      if (event.event === 'direct') this.reroute(flight.rerouting.direct(event.to, timeS));
    }
  }

  /** Those who follow the aircraft are told of its new route too. */
  private reroute(change: RouteChange | undefined): void {
    if (!change) return;
    this.tap?.event(change, change.atS);
    this.fleet.change(change);
    this.flights.get(change.aircraft)!.reroute(change.atS);
    for (const { cockpit, isOver } of this.flights.values()) if (!isOver) cockpit?.reroute(change.aircraft);
  }

  private tune(flight: Flight): void {
    const lead = flight.cockpit?.lead;
    if (lead) flight.follow(this.flights.get(lead.spec.callsign)!);
  }
}

/** Splits flights, and their events, into groups of which none ever hears another. */
export function independentGroups(flights: readonly Flight[], events: readonly ScenarioEvent[]): Group[] {
  const groups = new Map(
    flights.map((flight) => [
      flight.callsign,
      { flights: new Map([[flight.callsign, flight]]), events: [] as ScenarioEvent[] },
    ]),
  );
  const join = (a: string, b: string): void => {
    const [small, large] = [groups.get(a)!, groups.get(b)!].sort((one, other) => one.flights.size - other.flights.size);
    if (small === large) return;
    for (const [callsign, flight] of small.flights) {
      large.flights.set(callsign, flight);
      groups.set(callsign, large);
    }
  };
  for (const { callsign, cockpit } of flights) if (cockpit?.lead) join(callsign, cockpit.lead.spec.callsign);
  for (const event of events) if (event.event === 'lead') join(event.aircraft, event.lead);
  const distinct = [...new Set(groups.values())];
  for (const event of events) {
    for (const group of event.event === 'forecast' ? distinct : [groups.get(event.aircraft)!]) group.events.push(event);
  }
  return distinct;
}
