/** The scenario format. The published JSON Schema and the TypeScript types are both made from this. */
import { z } from 'zod';
import { DEFAULT_TRACKING_LIMITS } from '../avionics/target.js';
import { name, route, winds } from './route-schema.js';
import { numberIn } from './validation.js';

export const SCENARIO_VERSION = 1;
export const MAX_AIRCRAFT = 10000;
export const SEED_RANGE = { min: 0, max: 2 ** 32 - 1 };

/** A week either side of 0. */
const TIME_RANGE = { min: -604800, max: 604800 };

const spacing = z.strictObject({
  lead: name.describe('The callsign of the aircraft to follow.'),
  goalS: numberIn({ min: 1, max: 3600 }, 'The time wanted between the two crossings of the end.'),
  law: z.enum(['none']).default('none').describe('The speed guidance. With none, the error is only measured.'),
});

const aircraft = z.strictObject({
  callsign: name,
  route: name.describe('One of the routes.'),
  startS: numberIn(TIME_RANGE, 'When it crosses the first waypoint.').default(0),
  spacing: spacing.optional(),
});

const defaults = DEFAULT_TRACKING_LIMITS;
const avionics = z.strictObject({
  staleAfterS: numberIn({ min: 0.1, max: 600 }, 'The age at which a state vector is too old.').default(
    defaults.staleAfterS,
  ),
  maxCrossTrackNm: numberIn({ min: 0.01, max: 50 }, 'Off path beyond this.').default(defaults.maxCrossTrackNm),
  maxTrackErrorDeg: numberIn({ min: 1, max: 85 }, 'Off path beyond this.').default(defaults.maxTrackErrorDeg),
  maxAltitudeErrorFt: numberIn({ min: 50, max: 65000 }, 'Off path beyond this.').default(defaults.maxAltitudeErrorFt),
});

export const scenarioSchema = z
  .strictObject({
    $schema: z.string().describe('For editors.').optional(),
    version: z.literal(
      SCENARIO_VERSION,
      `This release reads "version: ${SCENARIO_VERSION}"; a later one needs a newer intrail.`,
    ),
    description: z.string().max(2000).optional(),
    seed: numberIn(SEED_RANGE, 'Names the random draws.').int().default(1),
    stepS: numberIn({ min: 0.01, max: 10 }, 'The time step.').default(1),
    routes: z.record(name, route).describe('The routes, by name.'),
    forecast: winds.describe('What the avionics expect. Default: calm, on a standard day.').optional(),
    weather: winds.describe('What the aircraft meet. Default: the forecast.').optional(),
    avionics: avionics.prefault({}),
    aircraft: z.array(aircraft).min(1).max(MAX_AIRCRAFT),
  })
  .meta({ title: 'intrail scenario' });

/** A scenario as it is written, with every default left out if you like. */
export type ScenarioInput = z.input<typeof scenarioSchema>;

/** A scenario with its defaults filled in. It is plain data: copy it, change it, send it as JSON. */
export type Scenario = z.output<typeof scenarioSchema>;

export type AircraftSpec = Scenario['aircraft'][number];
