/** Checks a scenario: its shape, then the names by which its parts refer to each other. */
import { type Diagnostic, throwOnErrors } from '../trajectory/diagnostic.js';
import { type Scenario, scenarioSchema } from './scenario-schema.js';
import { type Locate, nameOf, NOWHERE, type Path, suggest, validate } from './validation.js';

export function checkScenario(document: unknown, locate: Locate = NOWHERE): Scenario {
  const scenario = validate(scenarioSchema, document, locate);
  const diagnostics: Diagnostic[] = [];
  const fault = (path: Path, problem: string, remedy: string): void => {
    const message = `${nameOf(path)} ${problem}.`;
    diagnostics.push({ severity: 'error', code: 'invalid-reference', message, remedy, source: locate(path) });
  };

  const routes = Object.keys(scenario.routes);
  const leadOf = new Map<string, string | undefined>();
  scenario.aircraft.forEach(({ callsign, route, spacing }, i) => {
    if (leadOf.has(callsign))
      fault(['aircraft', i, 'callsign'], `repeats "${callsign}"`, 'Give each aircraft its own.');
    leadOf.set(callsign, spacing?.lead);
    if (!Object.hasOwn(scenario.routes, route)) {
      const remedy = routes.length > 0 ? suggest(route, routes) : 'Add it under routes.';
      fault(['aircraft', i, 'route'], `is "${route}", which is not among the routes`, remedy);
    }
  });

  const cleared = new Set<string>();
  scenario.aircraft.forEach(({ callsign, spacing }, i) => {
    if (!spacing) return;
    const path = ['aircraft', i, 'spacing', 'lead'];
    if (!leadOf.has(spacing.lead)) {
      const others = [...leadOf.keys()].filter((other) => other !== callsign);
      const remedy = others.length > 0 ? suggest(spacing.lead, others) : 'Add it to the aircraft.';
      fault(path, `is "${spacing.lead}", which is no aircraft's callsign`, remedy);
    }
    const chain = new Set<string>();
    let next: string | undefined = callsign;
    for (; next !== undefined && !cleared.has(next); next = leadOf.get(next)) {
      cleared.add(next);
      chain.add(next);
    }
    if (next !== undefined && chain.has(next)) {
      fault(
        path,
        `leads round in a circle (${[...chain, next].join(' follows ')})`,
        'Let one of them fly without a lead.',
      );
    }
  });
  throwOnErrors(diagnostics);
  return scenario;
}
