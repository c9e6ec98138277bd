/** ADS-B from one aircraft to another: what is sent and when, and what arrives. */
import { filter, finalize, defer, type Observable, Subject } from 'rxjs';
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

export interface Receiver {
  readonly settings: ReceiverSettings;
  /** Which reports are lost. */
  readonly random: RandomStream;
  position(): Position;
  /** Until this time it only keeps the newest report. */
  restsUntilS(): number;
}

/** A receiver, and the last report that will reach it in its present rest. */
interface Link {
  readonly receiver: Receiver;
  untilS: number;
  last: number;
}

export class Transmitter {
  /** It sends nothing that applies to an earlier time. */
  silentUntilS = -Infinity;
  private readonly reports = new Subject<StateVector>();
  private links: readonly Link[] = [];
  private readonly inFlight: StateVector[] = [];
  /** The number of the next report. Reports are counted from time 0. */
  private next: number;
  /** Its time. */
  nextS: number;

  /** @param read The aircraft's navigation data now. */
  constructor(
    private readonly settings: TransmitterSettings,
    startS: number,
    private readonly read: () => StateVector,
  ) {
    this.next = Math.ceil(startS * settings.reportsPerS);
    this.nextS = this.next / settings.reportsPerS;
  }

  get isIdle(): boolean {
    return this.inFlight.length === 0;
  }

  /** The reports that reach a receiver, from the next one sent. */
  receivedBy(receiver: Receiver): Observable<StateVector> {
    return defer(() => {
      const link = { receiver, untilS: -Infinity, last: -Infinity };
      const fromS = this.nextS;
      this.links = [...this.links, link];
      const arrives = (report: StateVector): boolean =>
        report.timeS >= fromS &&
        !isLost(receiver, Math.round(report.timeS * this.settings.reportsPerS)) &&
        isInRange(receiver, report);
      return this.reports.pipe(
        filter(arrives),
        finalize(() => (this.links = this.links.filter((other) => other !== link))),
      );
    });
  }

  /**
   * Sends the reports that apply up to a time.
   * @param isForeseeable Nothing is about to silence it or wake a receiver. Then a report that every receiver is bound
   *   to replace unread is not worked out.
   */
  send(untilS: number, isForeseeable: boolean): void {
    for (; this.nextS <= untilS; this.nextS = ++this.next / this.settings.reportsPerS) {
      const timeS = this.nextS;
      if (timeS < this.silentUntilS || this.links.length === 0 || (isForeseeable && !this.isRead())) continue;
      const reading = this.read();
      this.inFlight.push(
        quantise(timeS < reading.timeS ? backTo(reading, timeS) : reading, this.next % 2 === 0 ? 0 : 1),
      );
    }
  }

  deliver(nowS: number): void {
    const { inFlight } = this;
    while (inFlight.length > 0 && inFlight[0].timeS <= nowS - this.settings.latencyS)
      this.reports.next(inFlight.shift()!);
  }

  private isRead(): boolean {
    const { links } = this;
    for (let i = 0; i < links.length; i++) {
      const link = links[i];
      const untilS = link.receiver.restsUntilS();
      if (untilS !== link.untilS) this.foresee(link, untilS);
      if (this.next >= link.last) return true;
    }
    return false;
  }

  private foresee(link: Link, untilS: number): void {
    const { reportsPerS, latencyS } = this.settings;
    let last = link.receiver.settings.rangeNm === undefined ? Math.floor((untilS - latencyS) * reportsPerS) : -Infinity;
    while (last > this.next && (last / reportsPerS > untilS - latencyS || isLost(link.receiver, last))) last--;
    link.untilS = untilS;
    link.last = last;
  }
}

const [here, there] = [new EarthPoint(), new EarthPoint()];

export function isInRange(receiver: Pick<Receiver, 'settings' | 'position'>, sender: Position): boolean {
  const { rangeNm } = receiver.settings;
  return rangeNm === undefined || here.set(receiver.position()).distanceNm(there.set(sender)) <= rangeNm;
}

export function isLost({ settings, random }: Pick<Receiver, 'settings' | 'random'>, report: number): boolean {
  return random.uniformAt(report) < settings.loss;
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
