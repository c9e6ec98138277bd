import { expect, test } from 'vitest';
import { runScenario, Simulation, withSettings } from '../../src/index.js';
import { BUILT_IN_TYPES } from '../../src/physics/aircraft-type.js';
import { standardTemperatureK } from '../../src/physics/atmosphere.js';
import { Emissions } from '../../src/physics/emissions.js';
import { fly, shipped } from '../support/fly.js';
import { refusal } from '../support/routes.js';

test.each(['reference', 'events/direct', 'delay/stretch', 'optimized'])(
  'in %s, spacing costs what the run burns over one without a law',
  (name) => {
    const scenario = shipped(name);
    const guided = runScenario(scenario);
    const lawless = guided.pairs.map(({ ownship }) => [`aircraft.${ownship}.spacing.law`, 'none']);
    const unguided = runScenario(withSettings(scenario, Object.fromEntries(lawless)));
    for (const { ownship, fuelCostKg, noxCostKg } of guided.pairs) {
      const [own, alone] = [guided, unguided].map(({ aircraft }) =>
        aircraft.find(({ callsign }) => callsign === ownship),
      );
      expect([fuelCostKg, noxCostKg]).toEqual([
        expect.closeTo(own.fuelKg - alone.fuelKg, 1),
        expect.closeTo(own.noxKg - alone.noxKg, 2),
      ]);
      expect(fuelCostKg).not.toBe(0);
    }
    for (const { fuelCostKg } of unguided.pairs) expect(fuelCostKg).toBeCloseTo(0, 1);
  },
);

test('an aircraft without engines has no cost, and one without their figures no NOx', () => {
  const types = { BARE: { ...BUILT_IN_TYPES.A320, engines: undefined } };
  const costsOf = (scenario) => runScenario(scenario).pairs[0];
  expect(costsOf(shipped('merge', { model: 'kinematic' }))).toMatchObject({ fuelCostKg: null, noxCostKg: null });
  expect(costsOf(withSettings({ ...shipped('merge'), types }, { 'aircraft.*.type': 'BARE' }))).toMatchObject({
    fuelCostKg: expect.any(Number),
    noxCostKg: null,
  });
});

test("a flight's NOx is the sum of its seconds", () => {
  const { states, aircraft } = fly(shipped('report'));
  const all = states[aircraft[0].callsign];
  const emissions = new Emissions(BUILT_IN_TYPES.A320.engines);
  const sumKg = all
    .slice(1)
    .reduce(
      (sum, { altitudeFt, mach, fuelKg }, i) =>
        sum + emissions.set(altitudeFt, standardTemperatureK(altitudeFt)).noxKgPerS(mach, fuelKg - all[i].fuelKg),
      0,
    );
  expect(aircraft[0].noxKg / sumKg).toBeCloseTo(1, 1.7);
});

test('on optimised profiles, aircraft burn less, and guidance still delivers them', () => {
  const scenario = shipped('optimized');
  const published = runScenario({
    ...scenario,
    aircraft: scenario.aircraft.map((one) => ({ ...one, optimize: undefined })),
  });
  const { aircraft, pairs } = runScenario(scenario);
  aircraft.forEach(({ fuelKg }, i) => expect(fuelKg).toBeLessThan(published.aircraft[i].fuelKg));
  for (const { deliveryErrorS } of pairs) expect(Math.abs(deliveryErrorS)).toBeLessThan(5);
  // What is recorded has the routes themselves.
  expect(runScenario(JSON.parse(JSON.stringify(new Simulation(scenario).scenario))).pairs).toEqual(pairs);
});

test('a time outside the window is refused, with the window', () => {
  const scenario = shipped('optimized', { 'aircraft.LEAD1.optimize': { arrivalS: 60 } });
  expect(refusal(() => runScenario(scenario))[0].code).toBe('outside-window');
});
