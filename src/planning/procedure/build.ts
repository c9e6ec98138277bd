/** From an airport's procedures to a route: choose, find the fixes, chain, join, then add what procedures omit. */
import { type Diagnostic, warning } from '../../trajectory/diagnostic.js';
import type { Route, Waypoint } from '../../trajectory/route.js';
import { feet, speed } from '../../trajectory/wording.js';
import { addJoins } from './add-joins.js';
import type { Airport } from './airport.js';
import { chainLegs, checkLegTypes } from './chain.js';
import { type Choice, chooseLegs } from './choose.js';
import type { Draft } from './draft.js';
import { endAtRunway, setGlidePath } from './final.js';
import { fitSpeeds } from './fit-speeds.js';
import { Fixes, type SuppliedFix } from './fixes.js';
import { DEFAULT_PROFILE, placeFinalSpeed, type Profile, setCruiseAltitude } from './profile.js';

export interface ProcedureOptions extends Choice, Partial<Profile> {}

export interface ProcedureRoute {
  /** The segments that were joined. */
  readonly choice: Choice;
  readonly route: Route;
  /** Wherever the route departs from what is published. */
  readonly notes: readonly Diagnostic[];
}

function defined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, one]) => one !== undefined)) as T;
}

function waypointOf(point: Draft): Waypoint {
  return defined({ ...point, leg: undefined, courseDeg: undefined, heading: undefined, final: undefined });
}

/** Published restrictions are kept even where they contradict each other, which the generator then reports. */
export function buildProcedure(
  airport: Airport,
  options: ProcedureOptions,
  supplied?: readonly SuppliedFix[],
): ProcedureRoute {
  const notes: Diagnostic[] = [];
  const profile = { ...DEFAULT_PROFILE, ...defined(options) };
  const { choice, legs } = chooseLegs(airport, options, notes);
  checkLegTypes(legs, options.skipHolds ?? false);
  const fixes = new Fixes(airport, supplied);
  fixes.require(legs);

  const points = chainLegs(airport, legs, fixes, notes);
  endAtRunway(points, airport, choice.approach, notes);
  setGlidePath(points, legs, profile.angleDeg);
  points[0].altitudeFt = profile.cruiseAltitudeFt;
  addJoins(points, notes);
  setCruiseAltitude(points, profile);
  const draft = fitSpeeds(points, placeFinalSpeed(points), profile, notes);

  const route = defined({ ...draft, waypoints: draft.waypoints.map(waypointOf) });
  const [{ id, altitudeFt, casKt, source }] = route.waypoints;
  if (casKt !== undefined && (options.cruiseMach ?? options.descentMach) !== undefined) {
    const message = `The route starts at ${id} at ${feet(altitudeFt!)}, where it flies ${speed(casKt, 'cas')}, so no Mach is used.`;
    notes.push(warning('setting-unused', message, 'Leave the Mach out, or start higher.', source));
  }
  return { choice, route, notes };
}
