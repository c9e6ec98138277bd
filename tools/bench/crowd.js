// What each aircraft costs in a scenario of 1,000, against one of 10: strings of ten in the reference conditions.
import { readScenario, runScenario } from 'intrail';
import { median, repoFile, show } from './measure.js';

const reference = readScenario(repoFile('scenarios/reference.yaml'));

/** Each string has an airport of its own, so all are in the air at once. */
function strings(count) {
  const moved = (route, k) => ({
    ...route,
    waypoints: route.waypoints.map((one) => ({ ...one, latDeg: one.latDeg - 0.4 * k, lonDeg: one.lonDeg + 2 * k })),
  });
  const names = Object.keys(reference.routes);
  const each = (make) => Array.from({ length: count }, (_, k) => make(k)).flat();
  const vary = Object.entries(reference.vary).filter(([path]) => !path.includes('LEAD1'));
  return {
    ...reference,
    vary: Object.fromEntries(vary),
    routes: Object.fromEntries(each((k) => names.map((name) => [`${name}${k}`, moved(reference.routes[name], k)]))),
    aircraft: each((k) =>
      Array.from({ length: 10 }, (_, i) => ({
        callsign: `S${k}N${i}`,
        route: `${names[i % 3]}${k}`,
        spacing: i === 0 ? undefined : { lead: `S${k}N${i - 1}`, goalS: 120 },
      })),
    ),
  };
}

/** With the making of every trajectory. */
function microseconds(scenario, runs) {
  const startMs = performance.now();
  let aircraftSeconds = 0;
  for (let run = 1; run <= runs; run++) {
    for (const { startS, arrivalS } of runScenario({ ...scenario, run }).aircraft) aircraftSeconds += arrivalS - startS;
  }
  return (1000 * (performance.now() - startMs)) / aircraftSeconds;
}

const [ten, thousand] = [strings(1), strings(100)];
microseconds(ten, 60);
const rounds = Array.from({ length: 3 }, () => [microseconds(ten, 50), microseconds(thousand, 1)]);
show('an aircraft-second among 10 aircraft', median(rounds.map(([few]) => few)), 'µs');
show('an aircraft-second among 1,000', median(rounds.map(([, many]) => many)), 'µs');
show('1,000 against 10', median(rounds.map(([few, many]) => many / few)), 'times', '1.5 or less');
