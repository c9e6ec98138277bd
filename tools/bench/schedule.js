// The whole `schedule` command on seeded hours of 30 arrivals from all sides, in the paper's airspace; then each is flown.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readScenario, runScenario } from '../../dist/index.js';
import { RandomStream } from '../../dist/math/random.js';
import { scratchFolder, timed } from './command.js';
import { median, repoFile, show } from './measure.js';

const TYPES = ['A320', 'A320', 'B738', 'E190', 'A333', 'B77W'];
const [file, out] = ['arrivals.json', 'hour.yaml'].map((one) => join(scratchFolder(), one));
const hours = Array.from({ length: 20 }, (_, hour) => {
  const random = new RandomStream(2024, hour, 'arrivals');
  const arrivals = Array.from({ length: 30 }, (_, i) => ({
    callsign: `A${i}`,
    type: TYPES[Math.floor(random.uniform() * TYPES.length)],
    entryS: Math.round(3600 * random.uniform()),
    bearingDeg: Math.round(360 * random.uniform()),
  }));
  const [final, forecast] = ['schedule/final.csv', 'dfw/winds.csv'].map((one) => ({
    file: repoFile(`scenarios/${one}`),
  }));
  const world = { weatherError: { windRmsKt: 5 }, adsb: { nacP: 8, nacV: 2 }, pilot: { delaySdS: 4 } };
  writeFileSync(file, JSON.stringify({ version: 1, seed: hour, final, forecast, arrivals, ...world }));
  const { seconds } = timed('schedule', file, '--out', out);
  const scenario = readScenario(out);
  const lossesOf = (flown) => runScenario(flown, undefined, { measuresCost: false }).separationLosses.length;
  const asForecast = { ...scenario, weatherError: { ...scenario.weatherError, windRmsKt: 0 } };
  return { seconds, asForecast: lossesOf(asForecast), withError: lossesOf(scenario) };
});
show('schedule 30 arrivals: median', median(hours.map(({ seconds }) => seconds)), 's');
show('longest', Math.max(...hours.map(({ seconds }) => seconds)), 's', 'under 10');
const total = (key) => hours.reduce((sum, hour) => sum + hour[key], 0);
show('losses of separation in the 20 hours: wind as forecast', total('asForecast'), '', '0');
show('with 5 kt RMS of wind error', total('withError'), '', '0');
