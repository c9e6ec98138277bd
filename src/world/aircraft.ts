/** What every model of flight shares: its air, its speed selector, its clock and its log. */
import { speedOfSoundKt } from '../physics/atmosphere.js';
import type { Envelope } from '../physics/envelope.js';
import type { SpeedCommand } from '../physics/speed-command.js';
import { gridOf } from '../trajectory/grid.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import type { AirProbe } from './air-probe.js';
import { type AircraftState, Motion } from './motion.js';
import { PassageLog } from './passage-log.js';
import { SpeedSelector } from './speed-selector.js';

export interface AircraftSetup {
  readonly callsign: string;
  /** What its flight management system holds. */
  readonly trajectory: Trajectory;
  readonly envelope: Envelope;
  readonly startS: number;
  readonly speedBiasKt: number;
  readonly air: AirProbe;
  /** The step of integration in manoeuvres. */
  readonly integrationS: number;
}

/** Further from its route than this, an aircraft passes its points without crossing them. */
const ON_ROUTE_NM = 2;

/**
 * A model integrates in steps of its own choice, and the states in between are interpolated. So the times that it is
 * asked for do not change where it goes.
 */
export abstract class Aircraft {
  /** At the time last asked for. */
  readonly motion: Motion;
  readonly log: PassageLog;
  /** When it crossed the end of its route, to a fraction of a step. Null until it has. */
  arrivalS: number | null = null;
  /** It has arrived, or left for good. */
  isDone = false;
  /** Its pilot has been told to fly a speed of someone else's. */
  isManual = false;
  /** The ends of the present step. A model moves `ahead` on. */
  protected readonly ahead: Motion;
  private readonly behind: Motion;
  protected readonly speed: SpeedSelector;
  protected readonly air: AirProbe;
  protected readonly integrationS: number;

  constructor({ callsign, trajectory, envelope, startS, speedBiasKt, air, integrationS }: AircraftSetup) {
    const [first, second] = [trajectory.points[0], trajectory.cursor().seekTtg(trajectory.durationS - 1)];
    const motion = (this.ahead = new Motion(callsign));
    this.behind = new Motion(callsign);
    this.motion = new Motion(callsign);
    this.integrationS = integrationS;
    this.speed = new SpeedSelector(gridOf(trajectory), envelope, speedBiasKt);
    this.log = new PassageLog(startS, first.dtgNm, trajectory.durationS);
    this.air = air;
    motion.timeS = startS;
    motion.latDeg = first.latDeg;
    motion.lonDeg = first.lonDeg;
    motion.altitudeFt = first.altitudeFt;
    motion.trackDeg = first.trackDeg;
    motion.verticalRateFpm = 60 * (second.altitudeFt - first.altitudeFt);
    motion.dtgNm = first.dtgNm;
    motion.crossTrackNm = motion.tanBank = motion.thrustN = motion.burntKg = 0;
    air.start(motion);
    motion.tasKt = this.speed.machAhead(motion, 0) * speedOfSoundKt(motion.temperatureK);
    motion.resolve();
    this.motion.between(motion, motion, 0);
  }

  /** Burnt so far, up to the end of the route. Null for a model without engines. */
  abstract get fuelKg(): number | null;

  abstract snapshot(): AircraftState;

  /** Times must not decrease, nor lie before the aircraft's start, nor skip a whole second. */
  flyTo(timeS: number): void {
    const { motion, ahead, behind } = this;
    const { timeS: fromS, dtgNm: fromNm } = motion;
    while (ahead.timeS < timeS) {
      behind.between(ahead, ahead, 0);
      this.step();
    }
    if (timeS === fromS) return;
    motion.between(behind, ahead, (timeS - behind.timeS) / (ahead.timeS - behind.timeS));
    motion.timeS = timeS;
    const isOnRoute = Math.abs(motion.crossTrackNm) <= ON_ROUTE_NM;
    if (Number.isInteger(timeS)) this.log.add(isOnRoute ? motion.dtgNm : NaN);
    if (motion.dtgNm <= 0 && !this.isDone) {
      this.finish(isOnRoute ? fromS + ((timeS - fromS) * fromNm) / (fromNm - motion.dtgNm) : null);
    }
  }

  /**
   * @param command Undefined returns to the plan.
   * @param biasKt Added to the plan's speeds.
   */
  select(command: SpeedCommand | undefined, atS: number, biasKt = this.speed.biasKt): void {
    this.interrupt();
    this.speed.biasKt = biasKt;
    this.speed.select(command, this.motion, atS);
  }

  /** Drops the rest of the present step, which was flown for other orders. */
  protected interrupt(): void {
    this.ahead.between(this.motion, this.motion, 0);
  }

  /** The end of a step of about this length. Steps end on a grid, whenever the flight started. */
  protected endOfStepS(lengthS: number): number {
    const { integrationS } = this;
    return (Math.floor(this.ahead.timeS / integrationS + 1e-6) + Math.round(lengthS / integrationS)) * integrationS;
  }

  protected finish(arrivalS: number | null): void {
    this.isDone = true;
    this.arrivalS = arrivalS;
    if (arrivalS !== null) this.log.close(arrivalS);
  }

  /** Moves `ahead` on. */
  protected abstract step(): void;

  protected stateWith(
    airframe: Pick<AircraftState, 'bankDeg' | 'thrustKn' | 'flaps' | 'gear' | 'speedBrake'>,
  ): AircraftState {
    const { motion } = this;
    return {
      callsign: motion.callsign,
      timeS: motion.timeS,
      latDeg: motion.latDeg,
      lonDeg: motion.lonDeg,
      altitudeFt: motion.altitudeFt,
      groundSpeedKt: motion.groundSpeedKt,
      trackDeg: motion.trackDeg,
      verticalRateFpm: motion.verticalRateFpm,
      casKt: motion.casKt,
      mach: motion.mach,
      headingDeg: motion.headingDeg,
      dtgNm: motion.dtgNm,
      crossTrackNm: motion.crossTrackNm,
      bankDeg: airframe.bankDeg,
      thrustKn: airframe.thrustKn,
      flaps: airframe.flaps,
      gear: airframe.gear,
      speedBrake: airframe.speedBrake,
      fuelKg: this.fuelKg,
      manualSpeed: this.isManual,
    };
  }
}
