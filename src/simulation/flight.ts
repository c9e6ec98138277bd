/** One aircraft in a run: its airframe, its radios, its pilot and, for an ownship, its avionics. */
import type { Subscription } from 'rxjs';
import { wrap360 } from '../math/angles.js';
import { RandomStream, type Streams } from '../math/random.js';
import type { SpeedCommand } from '../physics/speed-command.js';
import type { OwnshipData, StateVector } from '../physics/state-vector.js';
import type { Intent } from '../trajectory/plan/intent.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { isInRange, isLost, type ReceiverSettings, Transmitter, type TransmitterSettings } from '../world/adsb.js';
import { AirProbe } from '../world/air-probe.js';
import type { Aircraft } from '../world/aircraft.js';
import { Announcer } from '../world/announcer.js';
import { KinematicAircraft } from '../world/kinematic-aircraft.js';
import { Navigation } from '../world/navigation.js';
import { Pilot } from '../world/pilot.js';
import { PointMassAircraft } from '../world/point-mass.js';
import { RecordedAircraft } from '../world/recorded-aircraft.js';
import type { WeatherError } from '../world/weather-error.js';
import { Cockpit, type Laws } from './cockpit.js';
import { MAX_VECTOR_S, type ScenarioEvent } from './event-schema.js';
import type { Fleet, Member } from './fleet.js';
import { Rerouting } from './rerouting.js';
import { MARK_EVERY_S, Trail } from './trail.js';
import { DEFAULT_ADSB, DEFAULT_PILOT } from './world-schema.js';

/** An aircraft that takes this many times its planned time will never arrive. */
const LOST_FACTOR = 5;

/** From here on, an aircraft may fall silent before a receiver's rest is over. */
const ENDING_NM = 2;

/** Longer than any rest and latency together. */
export const FORESIGHT_S = 90;

/** Later values replace earlier ones, but an undefined one replaces nothing. */
function layered<T extends object, More extends object>(defaults: T, ...layers: (More | undefined)[]): T & More {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined);
  return Object.assign({}, defaults, Object.fromEntries(entries)) as T & More;
}

export class Flight {
  readonly callsign: string;
  readonly startS: number;
  readonly aircraft: Aircraft;
  private readonly navigation: Navigation;
  readonly transmitter: Transmitter;
  /** What it flies by now. */
  trajectory: Trajectory;
  readonly rerouting: Rerouting;
  private announcer: Announcer | undefined;
  readonly pilot: Pilot;
  readonly cockpit: Cockpit | undefined;
  readonly trail = new Trail();
  /** For whoever records or measures the flight. */
  onReport: ((report: StateVector) => void) | undefined;
  onIntent: ((intent: Intent) => void) | undefined;
  onSecond: ((timeS: number) => void) | undefined;
  lead: Flight | undefined;
  /** It had arrived or left by the last whole second. */
  isOver = false;
  /** The least distance to whichever aircraft was its lead at the time. */
  minSeparationNm: number | null = null;
  private readonly adsb: ReceiverSettings & TransmitterSettings;
  private readonly streams: Streams;
  private listening: Subscription | undefined;
  /** The lead's last intent that arrived, and which of its messages are lost. */
  private heard: Intent | undefined;
  private intentLoss: RandomStream | undefined;
  // When the events in force end.
  private releaseS = Infinity;
  private rejoinS = Infinity;
  private leaveS: number;
  private limitS: number;

  constructor(
    readonly member: Member,
    private readonly fleet: Fleet,
    weatherError: WeatherError,
    laws: Laws,
  ) {
    const { scenario, planner } = fleet;
    const { spec, trajectory, envelope, type, massKg } = member;
    const { callsign, speedBiasKt = 0 } = spec;
    const adsb = layered(DEFAULT_ADSB, scenario.adsb, spec.adsb);
    const air = new AirProbe(planner.weather(trajectory, scenario.weather ?? scenario.forecast), weatherError);
    const startS = (this.startS = fleet.startS(member));
    const setup = {
      callsign,
      trajectory,
      published: fleet.published(spec.route),
      envelope,
      startS,
      speedBiasKt,
      conforms: member.intent?.keep === 'conform',
      air,
      type,
      massKg,
      integrationS: scenario.integrationS,
    };
    this.callsign = callsign;
    this.trajectory = trajectory;
    this.rerouting = new Rerouting(this, fleet);
    this.streams = (purpose) => new RandomStream(scenario.seed, scenario.run, 'aircraft', callsign, purpose);
    this.aircraft = member.passage
      ? new RecordedAircraft(setup, member.passage)
      : (spec.model ?? scenario.model) === 'kinematic'
        ? new KinematicAircraft(setup)
        : new PointMassAircraft(setup);
    this.navigation = new Navigation(callsign, adsb, startS, this.streams);
    this.transmitter = new Transmitter(adsb, startS, () => this.sensed());
    this.announceFrom(startS);
    this.adsb = adsb;
    this.pilot = new Pilot(this.aircraft, layered(DEFAULT_PILOT, scenario.pilot, spec.pilot), this.streams('pilot'));
    this.limitS = this.leaveS = startS + LOST_FACTOR * trajectory.durationS + 2 * MAX_VECTOR_S;
    this.cockpit = spec.spacing && new Cockpit(member, fleet, laws);
  }

  /** Takes up the route that the fleet has just been given for it. */
  reroute(timeS: number): void {
    const { scenario, planner } = this.fleet;
    const trajectory = (this.trajectory = this.fleet.flownOf(this.member));
    this.aircraft.reroute(trajectory, planner.weather(trajectory, scenario.weather ?? scenario.forecast));
    this.limitS = this.leaveS = timeS + LOST_FACTOR * trajectory.durationS + 2 * MAX_VECTOR_S;
    this.rejoinS = Infinity;
    this.announceFrom(timeS);
  }

  private announceFrom(startS: number): void {
    const { fleet, trajectory } = this;
    const { spec, intent } = this.member;
    const name = fleet.routeNameOf(spec);
    // On a new route it no longer holds to any times, so it moves them.
    const keep = name !== spec.route && intent?.keep === 'conform' ? 'renew' : intent?.keep;
    this.announcer =
      intent &&
      new Announcer(fleet.planner.announced(name, fleet.routeOf(name), trajectory), { ...intent, keep: keep! }, startS);
  }

  /** Tunes the receiver to a lead. */
  follow(lead: Flight): void {
    this.listening?.unsubscribe();
    if (lead !== this.lead) this.heard = undefined;
    this.lead = lead;
    this.intentLoss = lead.announcer && this.streams(`loss of the intent of ${lead.callsign}`);
    const { aircraft, adsb: settings } = this;
    const { avionics } = this.cockpit!;
    const random = this.streams(`loss of ${lead.callsign}`);
    const receiver = { settings, random, position: () => aircraft.motion, restsUntilS: () => avionics.restsUntilS };
    this.listening = lead.transmitter.receivedBy(receiver).subscribe((report) => {
      this.onReport?.(report);
      avionics.receive(report);
    });
  }

  /** What its sensors give now. It holds until the next move. */
  sensed(): OwnshipData {
    return this.navigation.read(this.aircraft.motion);
  }

  /** Moves on to a whole second. */
  fly(timeS: number): void {
    const { aircraft } = this;
    aircraft.flyTo(timeS);
    if (timeS >= this.releaseS) this.release(timeS);
    if (timeS >= this.rejoinS) this.vector(undefined, Infinity);
    if (timeS >= this.leaveS && aircraft instanceof PointMassAircraft) aircraft.leave();
  }

  /** Sends and delivers what can be heard by now. */
  broadcast(timeS: number, isForeseeable: boolean): void {
    const { transmitter } = this;
    const untilS = timeS - this.adsb.latencyS;
    if (transmitter.nextS <= untilS) this.sendUntil(untilS, isForeseeable);
    if (!transmitter.isIdle) transmitter.deliver(timeS);
    if (this.announcer?.isDue(timeS)) this.announcer.send(this.sensed());
  }

  /** @param isForeseeable No event is due soon. */
  private sendUntil(timeS: number, isForeseeable: boolean): void {
    this.transmitter.send(
      timeS,
      isForeseeable && this.leaveS > timeS + FORESIGHT_S && !this.aircraft.hasPassed(ENDING_NM),
    );
  }

  guide(timeS: number): void {
    const avionics = this.cockpit?.avionics;
    if (!avionics) return;
    if (this.intentLoss) this.hearIntent(this.lead!, timeS);
    if (timeS >= avionics.restsUntilS) avionics.cycle(this.sensed());
    this.pilot.watch(avionics.command, timeS);
  }

  /** Intent shares the outages, the losses and the range of ADS-B. Until it has any, ownship asks each second. */
  private hearIntent({ announcer, transmitter, aircraft, isOver }: Flight, timeS: number): void {
    const { latest, sentS } = announcer!;
    if (
      !latest ||
      latest === this.heard ||
      isOver ||
      (this.heard && sentS !== timeS) ||
      timeS < transmitter.silentUntilS
    )
      return;
    const receiver = { settings: this.adsb, random: this.intentLoss!, position: () => this.aircraft.motion };
    if (isLost(receiver, timeS) || !isInRange(receiver, aircraft.motion)) return;
    this.heard = latest;
    this.onIntent?.(latest);
    this.cockpit!.receiveIntent(latest);
  }

  /** @returns Whether the flight is over. */
  endSecond(timeS: number, isForeseeable: boolean): boolean {
    const { aircraft, trail } = this;
    this.sendUntil(timeS, isForeseeable);
    this.isOver = aircraft.isDone;
    if (timeS % MARK_EVERY_S === 0 || this.isOver || trail.isEmpty)
      trail.add(aircraft.motion, this.lead?.member.index ?? -1);
    this.onSecond?.(timeS);
    return this.isOver;
  }

  /** Lets go of what only a flight in the air needs. */
  retire(): void {
    this.listening?.unsubscribe();
    this.cockpit?.avionics.monitor.lead?.history.clear();
  }

  apply(event: ScenarioEvent, timeS: number): void {
    const { aircraft } = this;
    const endS = 'forS' in event ? timeS + (event.forS ?? Infinity) : Infinity;
    if (event.event === 'speed') {
      const { casKt, mach, offsetKt = 0 } = event;
      const speed = casKt ?? mach;
      const command: SpeedCommand | undefined =
        speed === undefined ? undefined : { mode: casKt ? 'cas' : 'mach', speed };
      this.pilot.overrule(command, timeS, (this.member.spec.speedBiasKt ?? 0) + offsetKt);
      this.releaseS = endS;
    } else if (event.event === 'release') {
      this.release(timeS);
    } else if (event.event === 'vector') {
      this.vector(wrap360(aircraft.motion.trackDeg + event.turnDeg), timeS + MAX_VECTOR_S);
      this.rejoinS = endS;
    } else if (event.event === 'rejoin') {
      this.vector(undefined, Infinity);
    } else if (event.event === 'outage') {
      this.transmitter.silentUntilS = Math.max(this.transmitter.silentUntilS, endS);
    } else {
      this.cockpit?.apply(event);
    }
  }

  private release(timeS: number): void {
    this.pilot.release(timeS, this.member.spec.speedBiasKt ?? 0);
    this.releaseS = Infinity;
  }

  private vector(trackDeg: number | undefined, leaveS: number): void {
    if (this.aircraft instanceof PointMassAircraft) this.aircraft.vector(trackDeg);
    this.leaveS = Math.min(leaveS, this.limitS);
    this.rejoinS = Infinity;
  }
}
