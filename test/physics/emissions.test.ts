import { expect, test } from 'vitest';
import { BUILT_IN_TYPES } from '../../src/physics/aircraft-type.js';
import { Emissions } from '../../src/physics/emissions.js';

const { engines } = BUILT_IN_TYPES.A320;
const indexAt = (ft, kelvin, mach, fuel) =>
  (1000 * new Emissions(engines).set(ft, kelvin).noxKgPerS(mach, fuel)) / fuel;

test("standing at sea level on a standard day, an installed engine has the databank's indices", () => {
  [1.1, 1.02, 1.013, 1.01].forEach((factor, i) =>
    expect(indexAt(0, 288.15, 0, 2 * factor * engines.fuelKgPerS[i]) / engines.noxGPerKg[i]).toBeCloseTo(1, 2),
  );
});

test('in cruise it has the index of the method, worked by hand', () => {
  // At 35,000 ft, with 0.33 kg/s an engine at Mach 0.78, in air that is all but dry.
  const [delta, theta] = [0.23531, 0.75935];
  const flow = (0.33 / delta) * theta ** 3.8 * Math.exp(0.2 * 0.78 ** 2);
  const reference = 10 * (flow / 0.31824) ** (Math.log(23.2 / 10) / Math.log(0.947155 / 0.31824));
  const expected = reference * Math.sqrt(delta ** 1.02 / theta ** 3.3) * Math.exp(19 * 0.00634);
  expect(indexAt(35000, 218.81, 0.78, 0.66) / expected).toBeCloseTo(1, 2);
});
