import { type Command, Option } from 'commander';
import { fixed } from '../formats/csv-writer.js';
import { writeOutput } from '../formats/output-file.js';
import { readRoute } from '../formats/route-csv.js';
import { trajectoryCsv, trajectoryGeoJson, trajectoryJson } from '../formats/trajectory-export.js';
import { readWinds } from '../formats/wind-file.js';
import { inputError } from '../trajectory/diagnostic.js';
import { generateTrajectory } from '../trajectory/generate.js';
import { RANGES } from '../trajectory/limits.js';
import type { TrajectoryPoint } from '../trajectory/point.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { checkAssigned, type WindOptions } from '../trajectory/wind-choice.js';
import { addWindOptions, formatOption, numberIn } from './options.js';
import { jsonText, table, type TableColumn, warn } from './terminal.js';

interface Options extends WindOptions {
  readonly winds?: string;
  readonly descentMach?: number;
  readonly transitionCas?: number;
  readonly speedLimit?: number | false;
  readonly speedLimitAltitude?: number;
  readonly speedLimitRate?: number;
  readonly bank?: number;
  readonly force?: boolean;
  readonly refinements?: boolean;
  readonly format: 'table' | 'json' | 'csv' | 'geojson';
  readonly out?: string;
}

const COLUMNS: readonly TableColumn<TrajectoryPoint>[] = [
  { title: 'Point', cell: (point) => point.id || `  ${point.kind}`, isText: true },
  { title: 'Latitude', cell: (point) => fixed(point.latDeg, 4) },
  { title: 'Longitude', cell: (point) => fixed(point.lonDeg, 4) },
  { title: 'Alt ft', cell: (point) => fixed(point.altitudeFt, 0) },
  { title: 'Mach', cell: (point) => fixed(point.mach, 3) },
  { title: 'CAS kt', cell: (point) => fixed(point.casKt, 1) },
  { title: 'GS kt', cell: (point) => fixed(point.groundSpeedKt, 1) },
  { title: 'Track', cell: (point) => fixed(point.trackDeg, 1) },
  { title: 'DTG NM', cell: (point) => fixed(point.dtgNm, 2) },
  { title: 'TTG s', cell: (point) => fixed(point.ttgS, 1) },
  { title: 'Why', cell: (point) => point.reasons.filter((reason) => reason !== point.kind).join(', '), isText: true },
];

function render(trajectory: Trajectory, { format, refinements }: Options): string {
  if (format === 'json') return jsonText(trajectoryJson(trajectory));
  if (format === 'geojson') return jsonText(trajectoryGeoJson(trajectory));
  if (format === 'csv') return trajectoryCsv(trajectory);
  const shown = trajectory.points.filter((point) => refinements || point.kind !== 'refinement');
  const hidden = trajectory.points.length - shown.length;
  return table(COLUMNS, shown) + (hidden > 0 ? `\nRefinement points not shown: ${hidden} (see --refinements).\n` : '');
}

function run(file: string, options: Options): void {
  const { speedLimit: casKt, speedLimitAltitude: altitudeFt, speedLimitRate: rateKtPerS } = options;
  if (options.winds === undefined && (options.stations ?? options.surface))
    throw inputError('setting-unused', '--stations and --surface apply to a wind file.', 'Give one with --winds.');
  const filed = readRoute(file);
  const route = {
    ...filed,
    descentMach: options.descentMach ?? filed.descentMach,
    transitionCasKt: options.transitionCas ?? filed.transitionCasKt,
    speedLimit: casKt !== false && { casKt, altitudeFt, rateKtPerS },
    bankDeg: options.bank,
  };
  const winds = options.winds === undefined ? undefined : readWinds(options.winds, options);
  checkAssigned(winds ?? [], route.waypoints);
  const trajectory = generateTrajectory(route, { winds, force: options.force });
  warn(trajectory.warnings);
  const text = render(trajectory, options);
  if (options.out === undefined) process.stdout.write(text);
  else writeOutput(options.out, text, [file, options.winds ?? file]);
}

export function addTrajectoryCommand(program: Command): void {
  const command = program
    .command('trajectory')
    .summary('turn a route into a 4D trajectory')
    .description('Turn a route into a 4D trajectory: each change point with its position, speeds, DTG and TTG.')
    .argument('<route.csv>', 'waypoints and their crossing restrictions')
    .option('--winds <file>', 'a wind table, an FB bulletin or a Wyoming sounding (default: calm, standard day)');
  addWindOptions(command)
    .option(
      '--descent-mach <mach>',
      'Mach from the top of descent on (default: the cruise Mach)',
      numberIn(RANGES.mach),
    )
    .option(
      '--transition-cas <kt>',
      'CAS at which the descent leaves Mach (default: the first CAS restriction)',
      numberIn(RANGES.casKt),
    )
    .option('--speed-limit <kt>', 'greatest CAS at low altitude (default: 250)', numberIn(RANGES.casKt))
    .option('--speed-limit-altitude <ft>', 'the limit holds below this (default: 10000)', numberIn(RANGES.altitudeFt))
    .option('--speed-limit-rate <kt/s>', 'deceleration to the limit (default: 0.75)', numberIn(RANGES.rateKtPerS))
    .addOption(
      new Option('--no-speed-limit', 'lift the speed limit').conflicts(['speedLimitAltitude', 'speedLimitRate']),
    )
    .option('--bank <deg>', 'bank angle of turns (default: 22)', numberIn(RANGES.bankDeg))
    .option('--force', 'exceed angles, rates and bank where a restriction needs it, and warn')
    .option('--refinements', 'list refinement points in the table too (other formats always do)')
    .addOption(formatOption('json', 'csv', 'geojson'))
    .option('--out <file>', 'write the result to this file')
    .addHelpText(
      'after',
      `
Example, after "intrail init":
  intrail trajectory scenarios/dfw/west.csv --winds scenarios/dfw/winds.csv --descent-mach 0.82 --transition-cas 310`,
    )
    .action(run);
}
