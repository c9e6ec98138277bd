/** The trajectories of a scenario's routes: as the avionics predict them, and as they are flown. */
import { GeodesicLeg } from '../physics/geodesy.js';
import type { Winds } from '../physics/wind.js';
import { type Diagnostic, InputError, inputError, throwOnErrors } from '../trajectory/diagnostic.js';
import { generateTrajectory } from '../trajectory/generate.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { figure } from '../trajectory/wording.js';
import type { Scenario } from './scenario-schema.js';

/** Ends further apart than this are different points. */
const SAME_END_NM = 0.05;

export interface Plans {
  /** In the forecast, by route name. */
  readonly predicted: ReadonlyMap<string, Trajectory>;
  /** In the actual weather, by route name. */
  readonly actual: ReadonlyMap<string, Trajectory>;
  readonly warnings: readonly Diagnostic[];
}

function unread(what: string): InputError {
  return inputError(
    'file-not-read',
    `${what} names a file, but holds none of its rows.`,
    'Open the scenario with readScenario.',
  );
}

function windsOf(scenario: Scenario, key: 'forecast' | 'weather'): Winds | undefined {
  if (scenario[key]?.file !== undefined && !scenario[key].winds) throw unread(key);
  return scenario[key]?.winds;
}

export function planScenario(scenario: Scenario): Plans {
  const forecast = windsOf(scenario, 'forecast');
  const weather = windsOf(scenario, 'weather');
  const predicted = new Map<string, Trajectory>();
  const actual = new Map<string, Trajectory>();
  const diagnostics: Diagnostic[] = [];
  const report = (found: readonly Diagnostic[], context: string): void => {
    diagnostics.push(...found.map((one) => ({ ...one, message: `${context}: ${one.message}` })));
  };

  for (const [name, { waypoints, ...settings }] of Object.entries(scenario.routes)) {
    if (!waypoints) throw unread(`Route ${name}`);
    const route = { waypoints, ...settings };
    let context = `Route ${name}`;
    try {
      const plan = generateTrajectory(route, { winds: forecast });
      predicted.set(name, plan);
      report(plan.warnings, context);
      context += ', in the actual weather';
      // The aircraft is in the air whatever the weather does to its restrictions.
      const flown = weather ? generateTrajectory(route, { winds: weather, force: true }) : plan;
      actual.set(name, flown);
      report(
        flown.warnings.filter((one) => !plan.warnings.some(({ message }) => message === one.message)),
        context,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(error.diagnostics, context);
    }
  }
  throwOnErrors(diagnostics);
  return { predicted, actual, warnings: [...diagnostics, ...checkEnds(scenario, predicted)] };
}

/** Spacing to different ends has its uses (parallel runways), but is more often a slip. */
function checkEnds(scenario: Scenario, trajectories: ReadonlyMap<string, Trajectory>): Diagnostic[] {
  const routeOf = new Map(scenario.aircraft.map(({ callsign, route }) => [callsign, route]));
  const seen = new Set<string>();
  return scenario.aircraft.flatMap(({ callsign, route, spacing }) => {
    const leadRoute = spacing ? routeOf.get(spacing.lead)! : route;
    const key = `${route}\n${leadRoute}`;
    if (leadRoute === route || seen.has(key)) return [];
    seen.add(key);
    const [own, lead] = [route, leadRoute].map((name) => trajectories.get(name)!.points.at(-1)!);
    const apartNm = new GeodesicLeg(own, lead).lengthNm;
    if (apartNm < SAME_END_NM) return [];
    return {
      severity: 'warning',
      code: 'different-ends',
      message:
        `${callsign} ends at ${own.id}, ${figure(apartNm, 2)} NM from ${lead.id} where its lead ${spacing!.lead} ends, ` +
        'so their interval is between crossings of different points.',
      remedy: 'If that is not meant, end both routes at the same waypoint.',
    };
  });
}
