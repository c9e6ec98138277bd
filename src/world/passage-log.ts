import { fractionOf, lerp } from '../math/interpolate.js';

/** An aircraft's true distance to go at its start, at each whole second after that, and at its arrival. */
export class PassageLog {
  private dtgNm = new Float32Array(1);
  private length = 1;
  private arrivalS = Infinity;

  constructor(
    private readonly startS: number,
    lengthNm: number,
    private readonly expectedS: number,
  ) {
    this.dtgNm[0] = lengthNm;
  }

  /** @param dtgNm NaN off its route. */
  add(dtgNm: number): void {
    if (this.arrivalS < Infinity) return;
    if (this.length === this.dtgNm.length) {
      const longer = new Float32Array(Math.ceil(1.2 * Math.max(this.length + 1, this.expectedS)));
      longer.set(this.dtgNm);
      this.dtgNm = longer;
    }
    this.dtgNm[this.length++] = dtgNm;
  }

  close(arrivalS: number): void {
    while (this.length > 1 && this.timeOf(this.length - 1) >= arrivalS) this.length--;
    this.add(0);
    this.arrivalS = arrivalS;
  }

  /** When it first crossed a place of its route. Null if it has not. */
  timeAt(dtgNm: number): number | null {
    const log = this.dtgNm;
    const place = Math.fround(dtgNm);
    if (place === 0) return this.arrivalS < Infinity ? this.arrivalS : null;
    for (let i = 1; i < this.length; i++) {
      if (log[i - 1] >= place && log[i] <= place) {
        return lerp(this.timeOf(i - 1), this.timeOf(i), fractionOf(place, log[i - 1], log[i]));
      }
    }
    return null;
  }

  /** Null if it was not on its route then. */
  dtgAt(timeS: number): number | null {
    const i = Math.floor(timeS) - Math.floor(this.startS) + 1;
    if (timeS < this.startS || timeS > this.arrivalS || i >= this.length) return null;
    const dtgNm = lerp(this.dtgNm[i - 1], this.dtgNm[i], fractionOf(timeS, this.timeOf(i - 1), this.timeOf(i)));
    return Number.isNaN(dtgNm) ? null : dtgNm;
  }

  private timeOf(i: number): number {
    return i === 0 ? this.startS : Math.min(this.arrivalS, Math.floor(this.startS) + i);
  }
}
