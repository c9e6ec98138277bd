import type { Command } from 'commander';
import { readRoute } from '../formats/route-csv.js';
import { formatWinds } from '../formats/wind-csv.js';
import { readWinds } from '../formats/wind-file.js';
import type { WaypointWind } from '../physics/wind.js';
import { checkRoute } from '../trajectory/check-input.js';
import { type Diagnostic, throwOnErrors } from '../trajectory/diagnostic.js';
import { levelsFor } from '../trajectory/soundings.js';
import { checkAssigned, type WindOptions } from '../trajectory/wind-choice.js';
import { addWindOptions } from './options.js';
import { deliver, warn } from './terminal.js';

interface Options extends WindOptions {
  readonly route: readonly string[];
  readonly out?: string;
}

function run(file: string, options: Options): void {
  const winds = readWinds(file, options);
  const warnings: Diagnostic[] = [];
  const byWaypoint = new Map<string, WaypointWind[]>();
  const routes = options.route.map(readRoute);
  checkAssigned(
    winds,
    routes.flatMap(({ waypoints }) => waypoints),
  );
  for (const route of routes) {
    throwOnErrors(checkRoute(route));
    levelsFor(route.waypoints, winds, warnings).forEach((levels, i) => {
      const { id } = route.waypoints[i];
      const rows = levels?.map((level) => ({ ...level, id })).sort((a, b) => a.altitudeFt - b.altitudeFt);
      if (rows && !byWaypoint.has(id.toUpperCase())) byWaypoint.set(id.toUpperCase(), rows);
    });
  }
  warn(warnings);
  deliver(formatWinds([...byWaypoint.values()].flat()), options.out, [file, ...options.route]);
}

export function addWindsCommand(program: Command): void {
  const command = program
    .command('winds')
    .summary('turn a bulletin or a sounding into a wind table')
    .description(
      'Write the winds and temperatures that a route takes from a bulletin or a sounding, as a table to read or edit. ' +
        'Other commands and scenarios take those files directly.',
    )
    .argument('<file>', 'an FB bulletin, or a Wyoming sounding as its page or its CSV')
    .requiredOption('--route <route.csv>', 'the route (repeatable)', (one, all: string[] = []) => [...all, one]);
  addWindOptions(command).option('--out <file.csv>', 'write the table to this file').action(run);
}
