// Each way to delay a route, on seeded random arrivals of about 200 NM in wind, warm.
import geographiclib from 'geographiclib-geodesic';
import { delayRoute } from '../../dist/index.js';
import { RandomStream } from '../../dist/math/random.js';
import { show } from './measure.js';

const ROUTES = 200;
const random = new RandomStream(2013, 0, 'arrivals');
const between = (low, high) => low + (high - low) * random.uniform();

function arrival() {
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

const arrivals = Array.from({ length: ROUTES }, arrival);
for (const [label, options, leastS, mostS] of [
  ['the default', {}, 5, 240],
  ['the default, inside 60 NM', { boundary: 60 }, 5, 240],
  ['speed', { methods: ['speed'] }, 5, 240],
  ['extension', { methods: ['extension'] }, 5, 240],
  ['stretch', { methods: ['stretch'] }, 5, 240],
  ['curve', { methods: ['curve'] }, 5, 240],
  ['hold', { methods: ['hold'] }, 420, 900],
  ['direct', {}, -60, -5],
]) {
  const trials = arrivals.map(({ route, winds }) => {
    const askedS = between(leastS, mostS);
    // The least of three, which leaves out compiling and a busy machine.
    const runs = Array.from({ length: 3 }, () => {
      const startMs = performance.now();
      const { achievedS, isMet } = delayRoute(route, askedS, { ...options, winds });
      return { ms: performance.now() - startMs, missS: Math.abs(achievedS - askedS), isMet };
    });
    return runs.sort((a, b) => a.ms - b.ms)[0];
  });
  const met = trials.filter(({ isMet }) => isMet);
  const timesMs = met.map(({ ms }) => ms).sort((a, b) => a - b);
  show(`${label}: delays that are met`, (100 * met.length) / ROUTES, '%');
  show('  worst miss', Math.max(...met.map(({ missS }) => missS)), 's', 'under 0.5');
  show('  median time', timesMs[met.length >> 1], 'ms');
  show('  longest time', timesMs.at(-1), 'ms', 'under 50');
}
