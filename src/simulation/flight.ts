/** One aircraft in a run: its airframe, its radios, its pilot and, for an ownship, its avionics. */
import type { Subscription } from 'rxjs';
import { wrap360 } from '../math/angles.js';
import { RandomStream, type Streams } from '../math/random.js';
import { EarthPoint } from '../physics/earth-point.js';
import type { SpeedCommand } from '../physics/speed-command.js';
import type { StateVector } from '../physics/state-vector.js';
import { received, type ReceiverSettings, Transmitter } from '../world/adsb.js';
import { AirProbe } from '../world/air-probe.js';
import type { Aircraft } from '../world/aircraft.js';
import { KinematicAircraft } from '../world/kinematic-aircraft.js';
import { Navigation } from '../world/navigation.js';
import { Pilot } from '../world/pilot.js';
import { PointMassAircraft } from '../world/point-mass.js';
import type { WeatherError } from '../world/weather-error.js';
import { Cockpit, type Laws } from './cockpit.js';
import { MAX_VECTOR_S, type ScenarioEvent } from './event-schema.js';
import type { Fleet, Member } from './fleet.js';
import { DEFAULT_ADSB, DEFAULT_PILOT } from './world-schema.js';

/** An aircraft that takes this many times its planned time will never arrive. */
const LOST_FACTOR = 5;

/** Later values replace earlier ones, but an undefined one replaces nothing. */
function layered<T extends object, More extends object>(defaults: T, ...layers: (More | undefined)[]): T & More {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined);
  return Object.assign({}, defaults, Object.fromEntries(entries)) as T & More;
}

export class Flight {
  readonly callsign: string;
  readonly startS: number;
  readonly aircraft: Aircraft;
  readonly navigation: Navigation;
  readonly transmitter: Transmitter;
  readonly pilot: Pilot;
  readonly cockpit: Cockpit | undefined;
  /** Kept up by the separation watch. */
  readonly place = new EarthPoint();
  lead: Flight | undefined;
  /** It had arrived or left by the last whole second. */
  isOver = false;
  /** The least distance to whichever aircraft was its lead at the time. */
  minSeparationNm: number | null = null;
  private readonly receiver: ReceiverSettings;
  private readonly streams: Streams;
  private listening: Subscription | undefined;
  // When the events in force end.
  private releaseS = Infinity;
  private rejoinS = Infinity;
  private leaveS: number;
  private readonly limitS: number;

  constructor(
    readonly member: Member,
    fleet: Fleet,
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
      envelope,
      startS,
      speedBiasKt,
      air,
      type,
      massKg,
      integrationS: scenario.integrationS,
    };
    this.callsign = callsign;
    this.streams = (purpose) => new RandomStream(scenario.seed, scenario.run, 'aircraft', callsign, purpose);
    this.aircraft =
      (spec.model ?? scenario.model) === 'kinematic' ? new KinematicAircraft(setup) : new PointMassAircraft(setup);
    this.navigation = new Navigation(callsign, adsb, this.streams);
    this.transmitter = new Transmitter(adsb, startS);
    this.receiver = adsb;
    this.pilot = new Pilot(this.aircraft, layered(DEFAULT_PILOT, scenario.pilot, spec.pilot), this.streams('pilot'));
    this.limitS = this.leaveS = startS + LOST_FACTOR * trajectory.durationS + 2 * MAX_VECTOR_S;
    this.cockpit = spec.spacing && new Cockpit(member, fleet, laws);
  }

  /** Tunes the receiver to a lead. */
  follow(lead: Flight, onReport: (report: StateVector) => void): void {
    this.listening?.unsubscribe();
    this.lead = lead;
    const loss = this.streams(`loss of ${lead.callsign}`);
    this.listening = received(lead.transmitter.reports, this.aircraft.motion, this.receiver, loss).subscribe(onReport);
  }

  /** Moves on to a whole second. */
  fly(timeS: number): void {
    const { aircraft } = this;
    aircraft.flyTo(timeS);
    if (timeS >= this.releaseS) this.release(timeS);
    if (timeS >= this.rejoinS) this.vector(undefined, Infinity);
    if (timeS >= this.leaveS && aircraft instanceof PointMassAircraft) aircraft.leave();
  }

  broadcast(timeS: number): void {
    const { navigation, transmitter } = this;
    navigation.read(this.aircraft.motion);
    transmitter.send(navigation);
    transmitter.deliver(timeS);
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
