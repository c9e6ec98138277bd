// Each kind of solve, warm, on seeded random arrivals for each type in turn; then its profile is flown.
import { InputError, optimizeRoute, runScenario } from '../../dist/index.js';
import { arrival, between } from './arrivals.js';
import { median, show } from './measure.js';

const ROUTES = 100;
const TYPES = ['A320', 'B738', 'E190', 'A333', 'B77W'];
const arrivals = Array.from({ length: ROUTES }, (_, i) => ({ ...arrival(), type: TYPES[i % TYPES.length] }));

for (const [label, optionsOf] of [
  ['a required time', ({ earliestS, latestS }) => ({ arrivalS: between(earliestS, latestS) })],
  ['a cost index', () => ({ costIndex: between(0, 60) })],
  ['an idle descent', () => ({ idle: true, objective: between(0, 1) < 0.5 ? 'fuel' : 'nox' })],
]) {
  const trials = arrivals.flatMap(({ route, winds, type }) => {
    try {
      const options = { type, winds, ...optionsOf(optimizeRoute(route, { type, winds })) };
      const startMs = performance.now();
      const { trajectory, arrivalS, fuelKg } = optimizeRoute(route, options);
      const ms = performance.now() - startMs;
      const aircraft = [{ callsign: 'A', route: 'best', type }];
      const [flown] = runScenario({
        version: 1,
        routes: { best: trajectory.route },
        forecast: { winds },
        aircraft,
      }).aircraft;
      return {
        ms,
        missS: Math.abs(arrivalS - (options.arrivalS ?? arrivalS)),
        lateS: Math.abs(flown.arrivalS - arrivalS),
        fuelPercent: 100 * Math.abs(flown.fuelKg / fuelKg - 1),
      };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  const all = (key) => trials.map((one) => one[key]);
  show(`${label}: solved`, (100 * trials.length) / ROUTES, '%');
  show('  median time', median(all('ms')), 'ms');
  show('  longest time', Math.max(...all('ms')), 'ms', 'under 200');
  show('  worst miss of the time', Math.max(...all('missS')), 's', 'under 0.5');
  show('  flown: worst arrival', Math.max(...all('lateS')), 's', 'under 3');
  show('  flown: median fuel error', median(all('fuelPercent')), '%');
  show('  flown: within 3%', (100 * all('fuelPercent').filter((one) => one <= 3).length) / trials.length, '%');
  show('  flown: worst fuel error', Math.max(...all('fuelPercent')), '%', 'under 3');
}
