/**
 * How the air that ownship senses differs from the forecast, and what that says of the air elsewhere. The wind error is
 * taken to be a smooth random field, and is estimated from the last few stretches of the flight by kriging.
 */
import { cosDeg, sinDeg } from '../math/angles.js';
import { factorise, solveFactorised } from '../math/cholesky.js';
import { Tabulated } from '../math/tabulated.js';
import { EarthPoint } from '../physics/earth-point.js';
import type { OwnshipData } from '../physics/state-vector.js';
import type { RouteWeather } from '../trajectory/route-weather.js';

export interface BlendSettings {
  /** The separations at which a sensed error has faded to 1/e. */
  readonly fadeFt: number;
  readonly fadeNm: number;
  readonly fadeS: number;
  /** Trajectories are re-timed when the error has moved this far from the one that they expect. */
  readonly driftKt: number;
}

export const DEFAULT_BLEND: BlendSettings = { fadeFt: 6000, fadeNm: 100, fadeS: 1800, driftKt: 1.5 };

const SAMPLE_EVERY_S = 4;

/** Samples are averaged over stretches of this length, in fades, and this many stretches are kept. */
const STRETCH = 0.17;
const STRETCHES = 6;

/** The variance of a stretch's mean, as a share of the field's: a part that stays, and one that falls with its time. */
const ROUGHNESS = 0.003;
const NOISE_S = 1;

/** A degree changes true airspeed about as much as this much wind. */
const KT_PER_KELVIN = 1;

/** Of the square of a separation in fades. Beyond the table it is as good as 0. */
const OUT_OF_REACH = 7;
const FADE = new Tabulated((square) => Math.exp(-square), 0, OUT_OF_REACH, 64);

/** The mean of some samples. Its place is in fades. */
class Stretch {
  x = 0;
  y = 0;
  z = 0;
  up = 0;
  time = 0;
  eastKt = 0;
  northKt = 0;
  count = 0;

  add(sample: Stretch): void {
    const share = 1 / ++this.count;
    this.x += share * (sample.x - this.x);
    this.y += share * (sample.y - this.y);
    this.z += share * (sample.z - this.z);
    this.up += share * (sample.up - this.up);
    this.time += share * (sample.time - this.time);
    this.eastKt += share * (sample.eastKt - this.eastKt);
    this.northKt += share * (sample.northKt - this.northKt);
  }

  squareTo(other: Stretch): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    const z = this.z - other.z;
    const up = this.up - other.up;
    const time = this.time - other.time;
    return x * x + y * y + z * z + up * up + time * time;
  }
}

function fade(square: number): number {
  return square < OUT_OF_REACH ? FADE.at(square) : 0;
}

export class WindBlend {
  /** Sensed minus forecast. Temperature is taken to differ by as much everywhere. */
  kelvin = 0;
  /** Counts the times that the estimate has been renewed. */
  version = 0;
  private stretches: Stretch[] = [];
  private readonly probe = new Stretch();
  private readonly place = new EarthPoint();
  private readonly matrix = new Float64Array(STRETCHES * STRETCHES);
  private readonly eastWeights = new Float64Array(STRETCHES);
  private readonly northWeights = new Float64Array(STRETCHES);
  private renewedS = -Infinity;
  private sampledS = -Infinity;
  /** Sensed minus expected, smoothed. */
  private eastDriftKt = 0;
  private northDriftKt = 0;
  /** The stretches as of the last renewal. */
  private readonly known = Array.from({ length: STRETCHES }, () => new Stretch());
  private size = 0;

  constructor(private readonly settings: BlendSettings) {}

  /** @param ttgS Far from the end, fewer renewals will do. */
  sense(data: OwnshipData, forecast: RouteWeather, dtgNm: number, ttgS: number): void {
    const { timeS, altitudeFt } = data;
    if (timeS - this.sampledS < SAMPLE_EVERY_S) return;
    this.sampledS = timeS;
    const wind = forecast.windAt(dtgNm, altitudeFt);
    const eastKt = data.windEastKt + wind.speedKt * sinDeg(wind.fromDeg);
    const northKt = data.windNorthKt + wind.speedKt * cosDeg(wind.fromDeg);
    const sample = this.errorAt(this.place.set(data), altitudeFt, timeS) as Stretch;
    this.eastDriftKt += (eastKt - sample.eastKt - this.eastDriftKt) / 4;
    this.northDriftKt += (northKt - sample.northKt - this.northDriftKt) / 4;
    sample.eastKt = eastKt;
    sample.northKt = northKt;
    this.keep(sample);

    const ageS = timeS - this.renewedS;
    if (ageS < Math.min(90, ttgS / 20)) return;
    const kelvin = data.temperatureK - forecast.temperatureKAt(dtgNm, altitudeFt);
    const driftKt = Math.max(
      Math.abs(this.eastDriftKt),
      Math.abs(this.northDriftKt),
      Math.abs(kelvin - this.kelvin) * KT_PER_KELVIN,
    );
    // Even a small drift is worth having in the end.
    if (driftKt < this.settings.driftKt && ageS < ttgS / 8) return;
    this.kelvin = kelvin;
    this.renewedS = timeS;
    this.renew();
  }

  /** Starts again, against a new forecast. */
  reset(): void {
    this.stretches = [];
    this.kelvin = this.version = this.size = this.eastDriftKt = this.northDriftKt = 0;
    this.renewedS = this.sampledS = -Infinity;
  }

  /** The wind error expected at a place and time. The result holds until the next call. */
  errorAt(place: EarthPoint, altitudeFt: number, timeS: number): { readonly eastKt: number; readonly northKt: number } {
    const { probe, known, settings } = this;
    const perNm = 1 / settings.fadeNm;
    probe.x = place.x * perNm;
    probe.y = place.y * perNm;
    probe.z = place.z * perNm;
    probe.up = altitudeFt / settings.fadeFt;
    probe.time = timeS / settings.fadeS;
    let eastKt = 0;
    let northKt = 0;
    for (let i = this.size - 1; i >= 0; i--) {
      const square = probe.squareTo(known[i]);
      // What is far from the newest stretch is further from the older ones.
      if (square > 2 * OUT_OF_REACH) break;
      const weight = fade(square);
      eastKt += weight * this.eastWeights[i];
      northKt += weight * this.northWeights[i];
    }
    probe.eastKt = eastKt;
    probe.northKt = northKt;
    return probe;
  }

  private keep(sample: Stretch): void {
    const { stretches } = this;
    if (stretches.length === 0 || stretches[stretches.length - 1].squareTo(sample) > (STRETCH / 2) ** 2) {
      if (stretches.push(new Stretch()) > STRETCHES) stretches.shift();
    }
    stretches[stretches.length - 1].add(sample);
  }

  private renew(): void {
    const { stretches, matrix, known, eastWeights, northWeights } = this;
    const size = (this.size = stretches.length);
    for (let i = 0; i < size; i++) {
      const stretch = stretches[i];
      known[i].count = 0;
      known[i].add(stretch);
      for (let k = 0; k < i; k++) matrix[i * size + k] = fade(stretch.squareTo(stretches[k]));
      matrix[i * size + i] = 1 + ROUGHNESS + NOISE_S / (10 + SAMPLE_EVERY_S * stretch.count);
      eastWeights[i] = stretch.eastKt;
      northWeights[i] = stretch.northKt;
    }
    factorise(matrix, size);
    solveFactorised(matrix, size, eastWeights);
    solveFactorised(matrix, size, northWeights);
    this.eastDriftKt = this.northDriftKt = 0;
    this.version++;
  }
}
