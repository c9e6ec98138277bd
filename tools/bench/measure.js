import { fileURLToPath } from 'node:url';
import geographiclib from 'geographiclib-geodesic';

export const repoFile = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds for one call, averaged over a round. */
export function roundMs(action, durationMs) {
  const startMs = performance.now();
  let calls = 0;
  do {
    action();
    calls++;
  } while (performance.now() - startMs < durationMs);
  return (performance.now() - startMs) / calls;
}

/** Milliseconds for one warm call: the median of seven rounds, after a second of warming up. */
export function warmMs(action) {
  roundMs(action, 1000);
  return median(Array.from({ length: 7 }, () => roundMs(action, 200)));
}

let sink = 0;

/** A thousand calls of the yardstick, by which figures from different machines compare. */
export function thousandYardsticks() {
  for (let i = 0; i < 1000; i++) sink += geographiclib.Geodesic.WGS84.Inverse(32, -97, 32.5 + i * 1e-6, -98).s12;
  return sink;
}

export function show(label, value, unit, target = '') {
  const figure = Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
  console.log(
    `  ${label.padEnd(56)}${figure.padStart(10)} ${unit.padEnd(12)}${target && `target: ${target}`}`.trimEnd(),
  );
}
