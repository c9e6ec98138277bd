/** Routes and winds as a scenario gives them: in a file of their own, or in place. */
import { z } from 'zod';
import { MAX_WAYPOINTS, RANGES } from '../trajectory/limits.js';
import { numberIn } from './validation.js';

export const name = z
  .string()
  .min(1)
  .max(64)
  .regex(/^[^\p{Cc}]*$/u, 'Remove the control characters.');

const waypoint = z.strictObject({
  id: name,
  latDeg: numberIn(RANGES.latDeg, 'Latitude, north positive.'),
  lonDeg: numberIn(RANGES.lonDeg, 'Longitude, east positive.'),
  altitudeFt: numberIn(RANGES.altitudeFt, 'Crossing altitude.').optional(),
  angleDeg: numberIn(RANGES.angleDeg, 'Angle of the descent to the crossing altitude.').optional(),
  casKt: numberIn(RANGES.casKt, 'Crossing CAS.').optional(),
  mach: numberIn(RANGES.mach, 'Crossing Mach.').optional(),
  rateKtPerS: numberIn(RANGES.rateKtPerS, 'Rate of the deceleration to the crossing speed.').optional(),
  source: z
    .strictObject({ file: z.string(), line: z.number().optional() })
    .describe('Where the waypoint was read from, for messages.')
    .optional(),
});

const speedLimit = z.strictObject({
  altitudeFt: numberIn(RANGES.altitudeFt, 'The limit holds below this altitude. Default: 10000.').optional(),
  casKt: numberIn(RANGES.casKt, 'Default: 250.').optional(),
  rateKtPerS: numberIn(RANGES.rateKtPerS, 'Rate of the deceleration to the limit. Default: 0.75.').optional(),
});

export const route = z.strictObject({
  file: z.string().min(1).describe('A route file, relative to the scenario.').optional(),
  waypoints: z.array(waypoint).max(MAX_WAYPOINTS).readonly().describe('The waypoints, in place of a file.').optional(),
  descentMach: numberIn(RANGES.mach, 'Mach from the top of descent on. Default: the cruise Mach.').optional(),
  transitionCasKt: numberIn(RANGES.casKt, 'The CAS at which the descent leaves Mach.').optional(),
  speedLimit: z
    .union([z.literal(false), speedLimit], 'Give false, or any of altitudeFt, casKt and rateKtPerS.')
    .describe('The greatest CAS below an altitude, or false for none. Default: 250 kt below 10,000 ft.')
    .optional(),
  bankDeg: numberIn(RANGES.bankDeg, 'Bank angle of fly-by turns. Default: 22.').optional(),
});

const windLevel = z.strictObject({
  id: name.describe('The waypoint that the level applies to.'),
  altitudeFt: numberIn(RANGES.windAltitudeFt, 'Pressure altitude.'),
  speedKt: numberIn(RANGES.windSpeedKt, 'Wind speed.'),
  fromDeg: numberIn(RANGES.windFromDeg, 'The true direction that the wind blows from.'),
  temperatureC: numberIn(RANGES.temperatureC, 'Static air temperature.').optional(),
});

export const winds = z.strictObject({
  file: z.string().min(1).describe('A wind file, relative to the scenario.').optional(),
  winds: z.array(windLevel).readonly().describe('The wind levels, in place of a file.').optional(),
});
