// The whole `track` command on a quarter of a million rows and on a million, and smoothing on tracks of two lengths.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateTrajectory, readRoute, smoothTrack } from '../../dist/index.js';
import { scratchFolder, timed } from './command.js';
import { median, repoFile, roundMs, show } from './measure.js';

const ROUTE = repoFile('scenarios/dfw/west.csv');
const trajectory = generateTrajectory(readRoute(ROUTE));
const flight = Array.from({ length: 2500 }, (_, i) => trajectory.atTtg(2500 - i));
const EPOCH_S = 1700000000;
const INTERVAL_S = 100;

/** As OpenSky writes it, in order of time. Every aircraft flies the route, so every row is tracked. */
function writeRows(file, rows) {
  const flights = rows / flight.length;
  appendFileSync(
    file,
    'time,icao24,lat,lon,velocity,heading,vertrate,callsign,onground,alert,spi,squawk,baroaltitude,geoaltitude,lastposupdate,lastcontact\n',
  );
  for (let s = 0; s < flights * INTERVAL_S + flight.length; s++) {
    const lines = Array.from({ length: flights }, (_, k) => {
      const [at, timeS] = [flight[s - k * INTERVAL_S], EPOCH_S + s];
      if (!at) return '';
      const [mps, metres] = [(at.groundSpeedKt * 1852) / 3600, (at.altitudeFt * 0.3048).toFixed(2)];
      return `${timeS},${(0xa00000 + k).toString(16)},${at.latDeg},${at.lonDeg},${mps},${at.trackDeg},-3.25,TST${k},False,False,False,1234,${metres},${metres},${timeS}.25,${timeS}.5\n`;
    });
    appendFileSync(file, lines.join(''));
  }
}

const [quarter, million] = [250000, 1000000].map((rows) => {
  const file = join(scratchFolder(), 'traffic.csv');
  writeRows(file, rows);
  const runs = Array.from({ length: 3 }, () => timed('track', file, '--route', ROUTE, '--format', 'json'));
  if (JSON.parse(runs[0].stdout).pairs.length !== rows / flight.length - 1) throw new Error('Pairs are missing.');
  return { seconds: median(runs.map(({ seconds }) => seconds)), peakMb: median(runs.map(({ peakMb }) => peakMb)) };
});
show('a million rows', million.seconds, 's', 'under 10');
show('peak memory', million.peakMb, 'MB', 'under 500');
show('against a quarter of them', million.seconds / quarter.seconds, 'times', '4 or less');

const [short, long] = [1000, 10000].map((count) => {
  const points = Array.from({ length: count }, (_, timeS) => ({
    ...trajectory.atTtg(count - timeS),
    timeS,
    verticalRateFpm: NaN,
  }));
  return median([0, 1, 2].map(() => roundMs(() => smoothTrack(points), 500)));
});
show('smooth 1,000 reports', short, 'ms');
show('10,000 against 1,000', long / short, 'times', 'about 10');
