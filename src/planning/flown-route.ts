/** The route that an aircraft flew, as near as a route can be, which never climbs and never speeds up. */
import { cosDeg, sinDeg } from '../math/angles.js';
import { clamp } from '../math/interpolate.js';
import { machToCas } from '../physics/airspeed.js';
import { speedOfSoundKt } from '../physics/atmosphere.js';
import type { Winds } from '../physics/wind.js';
import { type Diagnostic, warning } from '../trajectory/diagnostic.js';
import { generateTrajectory } from '../trajectory/generate.js';
import { legsOf } from '../trajectory/legs.js';
import { RANGES } from '../trajectory/limits.js';
import type { Route, Waypoint } from '../trajectory/route.js';
import { RouteWeather } from '../trajectory/route-weather.js';
import { soundingsFor } from '../trajectory/soundings.js';
import { figure } from '../trajectory/wording.js';
import { type Flown, pathAlong } from './flown-path.js';

const MAX_MACH = 0.9;

/** A deceleration is this much quicker than it was flown, so that it stays within its leg in another wind. */
const HURRY = 1.15;

/** A route whose times are further than this from the flight's is warned of. */
const FAITHFUL_S = 10;
const RESCALINGS = 3;

/** The nearest sequence that never rises, by pooling adjacent violators. */
function neverRising(values: readonly number[], weights: readonly number[]): number[] {
  const pools: { mean: number; weight: number; count: number }[] = [];
  values.forEach((mean, i) => {
    let pool = { mean, weight: weights[i], count: 1 };
    while (pools.length > 0 && pools.at(-1)!.mean < pool.mean) {
      const before = pools.pop()!;
      const weight = before.weight + pool.weight;
      pool = {
        mean: (before.mean * before.weight + pool.mean * pool.weight) / weight,
        weight,
        count: before.count + pool.count,
      };
    }
    pools.push(pool);
  });
  return pools.flatMap(({ mean, count }) => new Array<number>(count).fill(mean));
}

/**
 * @param samples Of a smooth track, a few seconds apart.
 * @param winds Without them, the route's speeds are those that give the flight's ground speeds in calm air.
 */
export function routeFlown(samples: readonly Flown[], winds?: Winds): { route: Route; warnings: Diagnostic[] } {
  const path = pathAlong(samples);
  const flown = path.map(({ index }) => samples[index]);
  const last = path.length - 1;
  const places = path.map(({ latDeg, lonDeg, arc }, i) => ({
    id: i === last ? 'END' : `P${i + 1}`,
    latDeg,
    lonDeg,
    arc,
  }));
  const dtgNm = legsOf(places).reduceRight((sums, leg) => [sums[0] + leg.lengthNm, ...sums], [0]);
  const weather = new RouteWeather(soundingsFor(places, winds), dtgNm);
  const spansS = flown.map((_, i) => Math.max(1, flown[Math.min(i + 1, last)].timeS - flown[Math.max(i - 1, 0)].timeS));
  const altitudesFt = neverRising(
    flown.map(({ altitudeFt }) => altitudeFt),
    spansS,
  ).map((ft) => 10 * Math.round(ft / 10) || 1);
  const airspeedsKt = flown.map(({ altitudeFt, groundSpeedKt, trackDeg }, i) => {
    const { speedKt, fromDeg } = weather.windAt(dtgNm[i], altitudeFt);
    const tasKt = Math.hypot(
      groundSpeedKt * sinDeg(trackDeg) + speedKt * sinDeg(fromDeg),
      groundSpeedKt * cosDeg(trackDeg) + speedKt * cosDeg(fromDeg),
    );
    return machToCas(
      Math.min(MAX_MACH, tasKt / speedOfSoundKt(weather.temperatureKAt(dtgNm[i], altitudeFt))),
      altitudeFt,
    );
  });
  const evenKt = neverRising(airspeedsKt, spansS);

  const routeAt = (scale: number): Route => {
    const fastestKt = machToCas(MAX_MACH, altitudesFt[0]);
    const speedsKt = evenKt.map((kt, i) =>
      Math.round(clamp(kt * scale, RANGES.casKt.min, Math.min(fastestKt, altitudesFt[i] < 10000 ? 250 : Infinity))),
    );
    const waypoints = places.map((place, i): Waypoint => {
      const [altitudeFt, casKt] = [altitudesFt[i], speedsKt[i]];
      if (i === 0) return { ...place, altitudeFt, casKt };
      const neededKtPerS = (HURRY * (speedsKt[i - 1] - casKt)) / Math.max(1, flown[i].timeS - flown[i - 1].timeS);
      const rateKtPerS =
        neededKtPerS > 0 ? Math.min(RANGES.rateKtPerS.max, Math.ceil(100 * neededKtPerS) / 100) : undefined;
      if (i === last) return { ...place, altitudeFt, angleDeg: 3, casKt, rateKtPerS: rateKtPerS ?? 2 };
      return {
        ...place,
        minAltitudeFt: altitudeFt,
        maxAltitudeFt: altitudeFt,
        maxCasKt: rateKtPerS && casKt,
        rateKtPerS,
      };
    });
    return { waypoints };
  };
  const durationS = flown[last].timeS - flown[0].timeS;
  let trajectory = generateTrajectory(routeAt(1), { winds, force: true });
  for (let round = 0, scale = 1; round < RESCALINGS; round++)
    trajectory = generateTrajectory(routeAt((scale *= trajectory.durationS / durationS)), { winds, force: true });

  const points = trajectory.points.filter(({ kind }) => kind === 'waypoint');
  const missS = Math.max(...points.map(({ ttgS }, i) => Math.abs(ttgS - (flown[last].timeS - flown[i].timeS))));
  const unfaithful = warning(
    'route-unfaithful',
    `The route's times differ from the flight's by up to ${figure(missS)} s, since a route never speeds up, and keeps to 250 kt below 10,000 ft.`,
    "Give the day's winds, or take a shorter part of the flight.",
  );
  return { route: trajectory.route, warnings: [...trajectory.warnings, ...(missS > FAITHFUL_S ? [unfaithful] : [])] };
}
