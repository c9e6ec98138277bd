/** What the forecast missed: a smooth random field over the whole earth, the same for every aircraft of a run. */
import { cosDeg, DEG_PER_RAD, sinDeg, wrap360 } from '../math/angles.js';
import type { RandomStream } from '../math/random.js';
import type { EarthPoint } from '../physics/earth-point.js';

export interface WeatherErrorSettings {
  /** Of each of the two components. */
  readonly windRmsKt: number;
  readonly temperatureRmsC: number;
  /** Added everywhere. */
  readonly temperatureOffsetC: number;
  /** The separations at which the correlation has fallen to 1/e. */
  readonly correlationFt: number;
  readonly correlationNm: number;
  readonly correlationS: number;
}

/** The air at one place and time. */
export class Air {
  eastKt = NaN;
  northKt = NaN;
  temperatureK = NaN;
}

const WAVES = 24;

/** A wave's rates along x, y, z, altitude and time, then the amplitudes of its cosine and sine in each component. */
const WAVE_SIZE = 11;

/**
 * A sum of plane waves with normal amplitudes and wave numbers. Over runs it is a Gaussian field with the correlation
 * exp(-(d/L)²), and it can be read in any order.
 */
export class WeatherError {
  private readonly waves: Float64Array;
  private readonly offsetK: number;

  constructor(settings: WeatherErrorSettings, random: RandomStream) {
    const { windRmsKt, temperatureRmsC, correlationNm, correlationFt, correlationS } = settings;
    const rates = [correlationNm, correlationNm, correlationNm, correlationFt, correlationS].map(
      (length) => (Math.SQRT2 * DEG_PER_RAD) / length,
    );
    const amplitudes = [windRmsKt, windRmsKt, temperatureRmsC].flatMap((rms) => [rms, rms]);
    const scales = [...rates, ...amplitudes.map((rms) => rms / Math.sqrt(WAVES))];
    this.waves = new Float64Array(windRmsKt > 0 || temperatureRmsC > 0 ? WAVES * WAVE_SIZE : 0);
    for (let i = 0; i < this.waves.length; i++) this.waves[i] = scales[i % WAVE_SIZE] * random.normal();
    this.offsetK = settings.temperatureOffsetC;
  }

  addTo(air: Air, { x, y, z }: EarthPoint, altitudeFt: number, timeS: number): void {
    const w = this.waves;
    let { eastKt, northKt, temperatureK } = air;
    for (let i = 0; i < w.length; i += WAVE_SIZE) {
      const phaseDeg = wrap360(w[i] * x + w[i + 1] * y + w[i + 2] * z + w[i + 3] * altitudeFt + w[i + 4] * timeS);
      const cos = cosDeg(phaseDeg);
      const sin = sinDeg(phaseDeg);
      eastKt += w[i + 5] * cos + w[i + 6] * sin;
      northKt += w[i + 7] * cos + w[i + 8] * sin;
      temperatureK += w[i + 9] * cos + w[i + 10] * sin;
    }
    air.eastKt = eastKt;
    air.northKt = northKt;
    air.temperatureK = temperatureK + this.offsetK;
  }
}
