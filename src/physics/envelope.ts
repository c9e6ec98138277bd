import type { AircraftType } from './aircraft-type.js';

/** No flaps are extended above this. */
export const FLAP_CEILING_FT = 20000;

/** The speeds that one aircraft may select. */
export interface Envelope {
  /** The lowest, with landing flaps. */
  readonly approachKt: number;
  /** The lowest without flaps, which holds above 20,000 ft. */
  readonly cleanKt: number;
  readonly maxCasKt: number;
  readonly maxMach: number;
}

/** The low speeds go with the square root of mass, and are rounded to whole knots as on a speed card. */
export function envelopeOf(type: AircraftType, massKg: number): Envelope {
  const scale = Math.sqrt(massKg / type.massKg);
  return {
    approachKt: Math.round(type.approachKt * scale),
    cleanKt: Math.round((type.flaps[0]?.neededBelowKt ?? type.approachKt) * scale),
    maxCasKt: type.maxCasKt,
    maxMach: type.maxMach,
  };
}

export function minCasKt(envelope: Envelope, altitudeFt: number): number {
  return altitudeFt > FLAP_CEILING_FT ? envelope.cleanKt : envelope.approachKt;
}
