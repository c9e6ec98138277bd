// Seeded arrivals of 200 NM with turns, in wind, for each type: the time of a solve, and the profile against its flight.
import geographiclib from 'geographiclib-geodesic';
import { InputError, optimizeRoute, runScenario } from '../../dist/index.js';
import { RandomStream } from '../../dist/math/random.js';
import { median, show } from './measure.js';
