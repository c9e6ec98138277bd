import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  delayRoute,
  formatRoute,
  generateTrajectory,
  optimizeRoute,
  parseRoute,
  readProcedure,
  readRoute,
  runScenario,
} from '../../src/index.js';
import { BUILT_IN_TYPES } from '../../src/physics/aircraft-type.js';
import { bestDescent, bestSpeeds, sheared } from '../support/brute-force.js';
import { repoFile } from '../support/files.js';
import { at, fly } from '../support/fly.js';
import { randomArrival, uniform } from '../support/random-route.js';
import { between, layOut, refusal, reportRoute, reportTrajectory, reportWinds } from '../support/routes.js';

const WINDS = { calm: sheared(0, 0), 'a headwind': sheared(80, 90), 'a tailwind and a crosswind': sheared(110, 225) };
const ALONG_EQUATOR = { latDeg: 0, lonDeg: 0, trackDeg: 90 };
const within = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const arcsOf = ({ profile }) => profile.map(({ arc }) => arc).filter((arc, i, all) => arc !== all[i - 1]);
const report = (options = {}) => optimizeRoute(reportRoute, { type: 'A320', winds: reportWinds, ...options });

/** A shallow descent, a steep one that idle cannot hold a speed in, and a level. */
const stepped = layOut(
  { altitudeFt: 30000, casKt: 280 },
  [
    { nm: 60, altitudeFt: 24000, angleDeg: 1.885 },
    { nm: 24, altitudeFt: 14000, angleDeg: 3.922 },
    { nm: 26, altitudeFt: 14000, casKt: 250, rateKtPerS: 0.5 },
  ],
  ALONG_EQUATOR,
);

describe.each(Object.keys(WINDS))('along a fixed path, in %s', (name) => {
  const wind = WINDS[name];
  const solve = (options) => optimizeRoute(stepped, { type: 'A320', winds: wind.winds, minCasKt: 230, ...options });
  const { published, earliestS, latestS } = solve({});
  const brute = (price, isEnergy = false) =>
    bestSpeeds({
      type: BUILT_IN_TYPES.A320,
      wind,
      lengthNm: 110,
      altitudeAt: (nm) => published.trajectory.atDtg(nm).altitudeFt,
      massAt: (nm) => 58000 - published.profile.find(({ dtgNm }) => dtgNm <= nm).fuelKg,
      fromKt: 280,
      toKt: 250,
      minKt: 230,
      price,
      isEnergy,
    });

  test('the window is that of brute force', () => {
    within(earliestS, brute(1e4).timeS, 0.002);
    within(latestS, brute(-1e4).timeS, 0.002);
  });

  test.each([0, 30])('the least cost at an index of %d is within 0.5% of brute force', (costIndex) => {
    const price = (costIndex * 45.359237) / 3600;
    const { fuelKg, arrivalS } = solve({ costIndex });
    within(fuelKg + price * arrivalS, brute(price).cost, 0.005);
  });

  test.each([1.5, -0.4])('so is the least fuel for the time that a price of %d gives', (price) => {
    const { timeS, fuelKg } = brute(price);
    within(solve({ arrivalS: timeS }).fuelKg, fuelKg, 0.005);
  });

  test("so is the least energy, whose fuel is near the least as in Zhao's Table 1", () => {
    const { timeS, cost } = brute(6, true);
    const { profile, fuelKg } = solve({ arrivalS: timeS, objective: 'energy' });
    const workMj = profile
      .slice(1)
      .reduce(
        (sum, to, i) =>
          sum + (profile[i].thrustKn * (to.tasKt + profile[i].tasKt) * 0.25722 * (to.timeS - profile[i].timeS)) / 1000,
        0,
      );
    within(workMj, cost - 6 * timeS, 0.005);
    within(fuelKg, solve({ arrivalS: timeS }).fuelKg, 0.01);
  });
});

/** The ends of Park and Clarke's Table 1. */
const enRoute = layOut(
  { altitudeFt: 35000, casKt: 265 },
  [{ nm: 125, altitudeFt: 13000, angleDeg: 2.5, casKt: 250, rateKtPerS: 0.5 }],
  ALONG_EQUATOR,
);
const idle = (options = {}) => optimizeRoute(enRoute, { type: 'B738', idle: true, minCasKt: 220, ...options });

describe('an idle descent', () => {
  test.each(Object.keys(WINDS).flatMap((name) => ['fuel', 'nox'].map((objective) => [objective, name])))(
    'for the least %s in %s is within 0.5% of brute force, and meets the conditions of an optimum',
    (objective, name) => {
      const { fuelKg, noxKg, descent, warnings } = idle({ objective, winds: WINDS[name].winds });
      const isNox = objective === 'nox';
      const ends = { lengthNm: 125, fromFt: 35000, toFt: 13000, fromKt: 265, toKt: 250, minKt: 220 };
      const { cost, topNm } = bestDescent({ type: BUILT_IN_TYPES.B738, wind: WINDS[name], isNox, ...ends });
      within(isNox ? noxKg : fuelKg, cost, 0.005);
      within(descent.topOfDescentDtgNm, topNm, 0.005);
      expect([descent.conditions, warnings]).toEqual([{ legendreClebsch: true, boundary: true, switching: true }, []]);
    },
  );

  test('is an extreme arc, a singular or a boundary arc, and an extreme arc', () => {
    expect(arcsOf(idle({ minCasKt: undefined })).join(' ')).toMatch(
      /^cruise shallowest (singular |boundary )+steepest$/,
    );
    expect(arcsOf(idle({ minCasKt: 245 }))).toContain('boundary');
  });

  test('in a tailwind starts further out and is slower, and for the least NOx starts earlier and arrives later', () => {
    const [head, calm, tail] = [-60, 0, 60].map((kt) =>
      idle({ minCasKt: undefined, winds: sheared(Math.abs(kt), kt < 0 ? 90 : 270).winds }),
    );
    const clean = idle({ minCasKt: undefined, objective: 'nox' });
    const middleKt = ({ profile }) => profile.find(({ altitudeFt }) => altitudeFt < 22000).casKt;
    for (const [less, more] of [
      [head, calm],
      [calm, tail],
      [calm, clean],
    ]) {
      expect(more.descent.topOfDescentDtgNm).toBeGreaterThan(less.descent.topOfDescentDtgNm);
      expect(middleKt(more)).toBeLessThan(middleKt(less));
    }
    expect(clean.arrivalS).toBeGreaterThan(calm.arrivalS);
  });

  test('ends at a window that it would break, and passes one that it would not', () => {
    const withWindow = (window) =>
      layOut({ altitudeFt: 35000, casKt: 265 }, [
        { nm: 95, ...window },
        { nm: 40, altitudeFt: 13000, angleDeg: 2.5, casKt: 250, rateKtPerS: 0.5 },
      ]);
    const [low, high] = [{ maxAltitudeFt: 20000 }, { minAltitudeFt: 20000 }].map((one) =>
      optimizeRoute(withWindow(one), { type: 'A320', idle: true }),
    );
    expect([low.descent.endDtgNm, high.descent.endDtgNm]).toEqual([expect.closeTo(40), 0]);
    expect(low.trajectory.atDtg(40).altitudeFt).toBeLessThanOrEqual(20000.5);
  });

  test('is shortened to fit its room, and refused without any', () => {
    const over = (nm, angleDeg, options = {}) =>
      optimizeRoute(layOut({ altitudeFt: 35000, casKt: 265 }, [{ nm, altitudeFt: 13000, angleDeg, casKt: 265 }]), {
        type: 'A320',
        ...options,
        idle: true,
      });
    expect(over(100, 3.4).descent.topOfDescentDtgNm).toBeGreaterThan(70);
    expect(over(62, 3.4).descent.topOfDescentDtgNm).toBeCloseTo(61.7, 0);
    expect(refusal(() => over(51, 4.1, { maxCasKt: 266 }))[0].message).toMatch(/starts [\d.]+ NM before A/);
  });

  test.each([70, 74, 78])('that has only %d NM still has the least of what it is made for', (nm) => {
    const route = layOut({ altitudeFt: 35000, casKt: 265 }, [
      { nm, altitudeFt: 13000, angleDeg: 3.4, casKt: 250, rateKtPerS: 0.5 },
    ]);
    const [fuel, nox] = ['fuel', 'nox'].map((objective) =>
      optimizeRoute(route, { type: 'B77W', idle: true, objective }),
    );
    expect(nox.descent.topOfDescentDtgNm).toBeGreaterThan(nm - 0.3);
    expect(nox.noxKg).toBeLessThan(1.02 * fuel.noxKg);
    expect(fuel.fuelKg).toBeLessThan(1.02 * nox.fuelKg);
  });
});

describe('the least-cost profile', () => {
  test('is faster in a headwind, and at a higher index, where it burns more', () => {
    const [calm, head, hurried] = [{}, { winds: WINDS['a headwind'].winds }, { costIndex: 30 }].map((one) =>
      optimizeRoute(stepped, { type: 'A320', ...one }),
    );
    for (const faster of [head, hurried])
      expect(at(faster.profile, 100).casKt).toBeGreaterThan(at(calm.profile, 100).casKt + 5);
    expect([hurried.arrivalS < calm.arrivalS, hurried.fuelKg > calm.fuelKg]).toEqual([true, true]);
  });

  test('bridges a steep descent with an idle arc that outlasts it', () => {
    const { profile } = optimizeRoute(stepped, { type: 'A320' });
    const arcsWithin = (fromNm, toNm) =>
      new Set(profile.filter(({ dtgNm }) => dtgNm < fromNm && dtgNm > toNm).map(({ arc }) => arc));
    expect([arcsWithin(100, 90), arcsWithin(49, 25)]).toEqual([new Set(['singular']), new Set(['idle'])]);
  });

  test('has the least fuel of a U-shaped curve, and less than the published one', () => {
    const { profileAt, earliestS, latestS, fuelKg, arrivalS, published } = report();
    const burntAt = (timeS) => profileAt(timeS).at(-1).fuelKg;
    for (const endS of [earliestS, latestS]) {
      const curve = [0.3, 0.6, 0.9, 1].map((share) => burntAt(arrivalS + share * (endS - arrivalS)));
      expect([fuelKg, ...curve]).toEqual([fuelKg, ...curve].sort((a, b) => a - b));
    }
    expect(burntAt(published.arrivalS)).toBeLessThan(published.fuelKg);
  });

  test('prices a restriction as the route without it does', () => {
    const costOf = ({ fuelKg, arrivalS }) => fuelKg + (arrivalS * 40 * 45.359237) / 3600;
    const limited = { waypoints: stepped.waypoints.with(1, { ...stepped.waypoints[1], maxCasKt: 255 }) };
    const [kept, free] = [limited, stepped].map((route) => optimizeRoute(route, { type: 'A320', costIndex: 40 }));
    expect(costOf(kept) - costOf(free)).toBeGreaterThan(10);
    expect(kept.prices()).toMatchObject([{ waypoint: 'B', costKg: expect.closeTo(costOf(kept) - costOf(free), -0.3) }]);
  });

  test('has the thrust, bank and lift of the aircraft that flies it', () => {
    const { profile, trajectory } = report({ costIndex: 20 });
    const { states } = fly({
      version: 1,
      routes: { r: trajectory.route },
      forecast: { winds: reportWinds },
      aircraft: [{ callsign: 'A', route: 'r' }],
    });
    const flownAt = ({ dtgNm }) => states.A.find((state) => state.dtgNm < dtgNm - 0.5);
    const [cruise, turn] = [at(profile, 500), profile.filter(({ bankDeg }) => Math.abs(bankDeg) > 5)[1]];
    within(cruise.thrustKn, flownAt(cruise).thrustKn, 0.02);
    within(turn.bankDeg, flownAt(turn).bankDeg, 0.1);
    // At 37,000 ft the pressure is 21,663 Pa.
    within(
      cruise.liftCoefficient,
      ((58000 - cruise.fuelKg) * 9.80665) / (0.7 * 21663 * cruise.mach ** 2 * 122.6),
      0.005,
    );
  });
});

const flown = ({ trajectory }, type, winds) =>
  runScenario({
    version: 1,
    routes: { r: trajectory.route },
    forecast: winds && { winds },
    aircraft: [{ callsign: 'A', route: 'r', type }],
  });

test('on a random route in wind, the written route meets the time on the same path, within its restrictions', () => {
  let solved = 0;
  const share = fc.oneof(uniform(0, 1), fc.constantFrom(0, 1));
  fc.assert(
    fc.property(
      randomArrival(),
      fc.constantFrom(...Object.keys(BUILT_IN_TYPES)),
      share,
      ({ route, winds }, type, late) => {
        let window;
        try {
          window = optimizeRoute(route, { type, winds });
        } catch (error) {
          return void expect(error.diagnostics[0].code).toBe('profile-unflyable');
        }
        const arrivalS = window.earliestS + late * (window.latestS - window.earliestS);
        const result = optimizeRoute(route, { type, winds, arrivalS });
        const again = generateTrajectory(parseRoute(formatRoute(result.trajectory.route)), { winds });
        expect(Math.abs(again.durationS - arrivalS)).toBeLessThan(0.5);
        for (const was of result.published.trajectory.points) {
          const now = again.atDtg(was.dtgNm);
          expect([between(was, now).distanceNm, now.altitudeFt]).toEqual([
            expect.closeTo(0, 1.5),
            expect.closeTo(was.altitudeFt, -1),
          ]);
          if (was.id && route.waypoints.find(({ id }) => id === was.id).casKt)
            expect(now.casKt).toBeCloseTo(was.casKt, 0);
        }
        for (const { casKt, mach, altitudeFt } of again.points) {
          expect(casKt).toBeLessThan(altitudeFt < 9999 ? 251 : BUILT_IN_TYPES[type].maxCasKt + 2);
          expect(mach).toBeLessThan(BUILT_IN_TYPES[type].maxMach + 0.005);
        }
        solved++;
      },
    ),
    { numRuns: 12 },
  );
  expect(solved).toBeGreaterThan(8);
});

const procedure = readProcedure(repoFile('scenarios/procedures/cifp.txt'), {
  airport: 'KZZZ',
  star: 'PLAIN1',
  transition: 'WESTT',
  approach: 'I18',
}).route;

test.each([
  ['A320', reportRoute, reportWinds],
  ['B77W', reportRoute, reportWinds],
  ['B738', procedure, undefined],
])('flown by the point-mass %s, each kind of profile arrives within 3 s and burns within 3%', (type, route, winds) => {
  const { earliestS, latestS } = optimizeRoute(route, { type, winds });
  for (const options of [
    { arrivalS: earliestS },
    { arrivalS: latestS },
    { costIndex: 25 },
    { idle: true },
    { idle: true, objective: 'nox' },
  ]) {
    const result = optimizeRoute(route, { type, winds, ...options });
    const { aircraft, warnings } = flown(result, type, winds);
    expect([Math.abs(aircraft[0].arrivalS - result.arrivalS) < 3, warnings]).toEqual([true, []]);
    within(aircraft[0].fuelKg, result.fuelKg, 0.03);
    within(aircraft[0].noxKg, result.noxKg, 0.05);
  }
});

test('an aircraft that starts over the greatest Mach slows to it', () => {
  const { profile } = report({ maxMach: 0.7, costIndex: 200 });
  const fast = profile.filter(({ mach }) => mach > 0.7001);
  expect(fast).toEqual(profile.slice(0, fast.length));
  expect(fast.at(-1).timeS).toBeLessThan(250);
  expect(profile[fast.length + 5].mach).toBeCloseTo(0.7, 3);
});

test('an optimised route can be optimised again, and delayed', () => {
  const first = report({ costIndex: 50 });
  const { route } = first.trajectory;
  within(optimizeRoute(route, { type: 'A320', winds: reportWinds }).fuelKg, report().fuelKg, 0.003);
  expect(delayRoute(route, 100, { winds: reportWinds })).toMatchObject({ isMet: true });
});

test('the added waypoints leave the winds as they were', () => {
  const winds = [...sheared(100, 270).winds, ...sheared(100, 90).winds.map((one) => ({ ...one, id: 'Waypoint-02' }))];
  const { trajectory, profile } = report({ winds, arrivalS: 3500 });
  expect(trajectory.route.waypoints.length).toBeLessThan(90);
  for (const { dtgNm, timeS } of profile) expect(3500 - trajectory.atDtg(dtgNm).ttgS).toBeCloseTo(timeS, -0.7);
});

test.each([
  [{ arrivalS: reportTrajectory.durationS - 400 }, /from 30\d\d.\d to 39\d\d.\d s/],
  [{ arrivalS: 9000 }, /and not at 9000.0 s/],
  [{ arrivalS: NaN }, /arrival time is NaN/],
  [{ type: 'A32O' }, /not a built-in type/],
  [{ massKg: 5800 }, /mass is 5800/],
  [{ arrivalS: 3300, idle: true }, /decides the arrival time/],
  [{ minCasKt: 260, maxCasKt: 250 }, /least CAS, 260 kt, is over/],
  [{ maxCasKt: 200 }, /is crossed at \d+ kt, over the maximum of 200 kt/],
  [{ maxMach: 0.7, idle: true }, /is crossed at Mach [\d.]+, over the maximum of Mach 0.7/],
  [{ objective: 'nox' }, /Only an idle descent/],
  [{ type: { ...BUILT_IN_TYPES.A320, engines: undefined }, idle: true, objective: 'nox' }, /no NOx figures/],
  [{ type: { ...BUILT_IN_TYPES.A320, thrustKn: 60 } }, /cannot keep up/],
  [{ type: { ...BUILT_IN_TYPES.A320, flaps: [], speedBrakeDrag: 0, gearDrag: 0 } }, /Even with all its drag/],
])('%j is refused', (options, message) => expect(refusal(() => report(options))[0].message).toMatch(message));

test('a stored optimised route opens, speeds up, and takes the time that it was made for', () => {
  const { durationS, points } = generateTrajectory(readRoute(repoFile('test/fixtures/v1/optimized.csv')));
  expect([durationS, points[0].reasons]).toEqual([expect.closeTo(1400, 1), ['waypoint', 'acceleration-start']]);
});
