import { expect, test } from 'vitest';
import { runScenario, withSettings } from '../../src/index.js';
import { fly, shipped } from '../support/fly.js';
import { refusal } from '../support/routes.js';

const reference = shipped('reference');
const plain = runScenario(reference);

test('a run is the same again, whether or not its frames are looked at, and another seed differs', () => {
  expect(fly(reference)).toMatchObject(plain);
  expect(runScenario({ ...reference, seed: 2 }).aircraft[0].arrivalS).not.toBe(plain.aircraft[0].arrivalS);
});

test('adding an aircraft leaves the others alone', () => {
  const added = runScenario({
    ...reference,
    aircraft: [{ callsign: 'NEW', route: 'east', startS: -900 }, ...reference.aircraft],
  });
  expect(added.aircraft.slice(1)).toEqual(plain.aircraft);
});

test("changing one aircraft's law leaves the draws, and those ahead of it, alone", () => {
  const changed = runScenario(withSettings(reference, { 'aircraft.OWN4.spacing.law': 'baseline' }));
  expect(changed.draws).toEqual(plain.draws);
  expect(changed.aircraft.slice(0, 4)).toEqual(plain.aircraft.slice(0, 4));
  expect(changed.aircraft[4].arrivalS).not.toBe(plain.aircraft[4].arrivalS);
});

test('a value that is set is no longer drawn', () => {
  const { aircraft, draws } = runScenario(withSettings(reference, { 'aircraft.OWN2.type': 'A333' }));
  expect(aircraft[2].type).toBe('A333');
  expect(draws['aircraft.OWN3.type']).toBe(plain.draws['aircraft.OWN3.type']);
});

test.each([
  [{ 'pilot.dealyS': 3 }, /Did you mean "delayS"/],
  [{ 'aircraft.OWN9.type': 'A320' }, /"OWN9", which is not among the aircraft/],
  [{ 'adsb.loss': 5 }, /Give at most 1/],
  [{ 'pilot.__proto__.x': 1 }, /cannot be set/],
  [{ 'forecast.file': 'x.csv' }, /names a file/],
])('the setting %j is refused', (settings, expected) => {
  const [{ message, remedy }] = refusal(() => withSettings(reference, settings));
  expect(`${message} ${remedy}`).toMatch(expected);
});
