// Seeded random arrivals of about 200 NM, with turns, in wind.
import geographiclib from 'geographiclib-geodesic';
import { RandomStream } from '../../dist/math/random.js';

const random = new RandomStream(2013, 0, 'arrivals');
export const between = (low, high) => low + (high - low) * random.uniform();

export function arrival() {
  let here = { lat2: between(-60, 60), lon2: between(-180, 180), azi2: between(0, 360) };
  const descent = { angleDeg: 3, rateKtPerS: 0.5 };
  const waypoints = [
    { nm: 0, altitudeFt: 35000, mach: 0.78 },
    { nm: 55 },
    { nm: 45, turnDeg: 40 },
    { nm: 35, turnDeg: 40, altitudeFt: 12000, casKt: 270, ...descent },
    { nm: 26, turnDeg: 60, altitudeFt: 6000, casKt: 220, ...descent },
    { nm: 9, turnDeg: 90 },
    { nm: 7, turnDeg: 90, altitudeFt: 2500, casKt: 170, ...descent },
    { nm: 7, altitudeFt: 500, casKt: 135, ...descent },
  ].map(({ nm, turnDeg = 0, ...restrictions }, i) => {
    const trackDeg = here.azi2 + between(-turnDeg, turnDeg);
    here = geographiclib.Geodesic.WGS84.Direct(here.lat2, here.lon2, trackDeg, 1852 * nm * between(1, 1.2));
    return { id: `W${i}`, latDeg: here.lat2, lonDeg: here.lon2, ...restrictions };
  });
  const fromDeg = between(60, 300);
  const winds = [0, 10000, 20000, 40000].map((altitudeFt) => ({
    id: '*',
    altitudeFt,
    speedKt: between(0.3, 1) * (25 + altitudeFt / 400),
    fromDeg: fromDeg + between(-40, 40),
  }));
  return { route: { waypoints, transitionCasKt: 290 }, winds };
}
