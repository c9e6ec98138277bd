/** ADS-B from one aircraft to another: what is sent and when, and what arrives. */
import { filter, type Observable, Subject } from 'rxjs';
import { cosDeg, sinDeg } from '../math/angles.js';
import type { RandomStream } from '../math/random.js';
import { EarthPoint } from '../physics/earth-point.js';
import type { Position } from '../physics/geodesy.js';
import { nudge } from '../physics/nudge.js';
import type { StateVector } from '../physics/state-vector.js';
import { S_PER_HOUR } from '../physics/units.js';
import { quantise } from './squitter.js';

export interface TransmitterSettings {
  readonly reportsPerS: number;
  /** From the time that a report applies to until it is received. */
  readonly latencyS: number;
}

export interface ReceiverSettings {
  /** The chance that any one report is lost. */
  readonly loss: number;
  readonly rangeNm?: number;
}

export class Transmitter {
  /** Each report, when it can be received. */
  readonly reports = new Subject<StateVector>();
  /** It sends nothing that applies to an earlier time. */
  silentUntilS = -Infinity;
  private readonly inFlight: StateVector[] = [];
  /** The number of the next report. Reports are counted from time 0. */
  private next: number;

  constructor(
    private readonly settings: TransmitterSettings,
    startS: number,
  ) {
    this.next = Math.ceil(startS * settings.reportsPerS);
  }

  get isIdle(): boolean {
    return this.inFlight.length === 0;
  }

  /** Sends the reports that have come due since the last reading. */
  send(reading: StateVector): void {
    for (let timeS; (timeS = this.next / this.settings.reportsPerS) <= reading.timeS; this.next++) {
      if (timeS < this.silentUntilS || !this.reports.observed) continue;
      this.inFlight.push(
        quantise(timeS < reading.timeS ? backTo(reading, timeS) : reading, this.next % 2 === 0 ? 0 : 1),
      );
    }
  }

  deliver(nowS: number): void {
    const { inFlight } = this;
    while (inFlight.length > 0 && inFlight[0].timeS + this.settings.latencyS <= nowS)
      this.reports.next(inFlight.shift()!);
  }
}

/** Over less than a second, a straight line is good to a metre or two. */
function backTo(reading: StateVector, timeS: number): StateVector {
  const { callsign, latDeg, lonDeg, groundSpeedKt, trackDeg, verticalRateFpm } = reading;
  const spanS = timeS - reading.timeS;
  const altitudeFt = reading.altitudeFt + (verticalRateFpm * spanS) / 60;
  const state = { callsign, timeS, latDeg, lonDeg, altitudeFt, groundSpeedKt, trackDeg, verticalRateFpm };
  const flownNm = (groundSpeedKt * spanS) / S_PER_HOUR;
  nudge(state, flownNm * sinDeg(trackDeg), flownNm * cosDeg(trackDeg));
  return state;
}

/** The reports that reach a receiver, which may move. */
export function received(
  reports: Observable<StateVector>,
  receiver: Position,
  { loss, rangeNm }: ReceiverSettings,
  random: RandomStream,
): Observable<StateVector> {
  const [here, there] = [new EarthPoint(), new EarthPoint()];
  const isInRange = (report: StateVector): boolean =>
    rangeNm === undefined || here.set(receiver).distanceNm(there.set(report)) <= rangeNm;
  return reports.pipe(filter((report) => random.uniform() >= loss && isInRange(report)));
}
