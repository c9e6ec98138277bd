/** What `run` and `serve` share: opening a scenario, writing its samples and printing its scores. */
import { csvHeader, csvRow } from '../formats/csv-writer.js';
import { OutputFile } from '../formats/output-file.js';
import { SAMPLE_COLUMNS } from '../formats/samples-csv.js';
import { readScenarioFiles } from '../formats/scenario-file.js';
import type { AircraftResult, PairResult, RunResult } from '../simulation/result.js';
import { type Frame, Simulation } from '../simulation/simulation.js';
import { jsonText, numberCell, signedCell, table, type TableColumn, warn } from './terminal.js';

export interface FlightOptions {
  readonly seed?: number;
  readonly samples?: string;
  readonly format: 'table' | 'json';
}

const PAIR_COLUMNS: readonly TableColumn<PairResult>[] = [
  { title: 'Ownship', cell: (pair) => pair.ownship, isText: true },
  { title: 'Lead', cell: (pair) => pair.lead, isText: true },
  { title: 'Goal s', cell: (pair) => numberCell(pair.goalS, 1) },
  { title: 'Delivery error s', cell: (pair) => signedCell(pair.deliveryErrorS, 1) },
  { title: 'Commands', cell: (pair) => String(pair.speedCommands) },
  { title: 'Reversals', cell: (pair) => String(pair.speedReversals) },
  { title: 'Min separation NM', cell: (pair) => numberCell(pair.minSeparationNm, 2) },
];

const AIRCRAFT_COLUMNS: readonly TableColumn<AircraftResult>[] = [
  { title: 'Aircraft', cell: (one) => one.callsign, isText: true },
  { title: 'Arrival s', cell: (one) => numberCell(one.arrivalS, 1) },
  { title: 'Fuel kg', cell: (one) => numberCell(one.fuelKg, 0) },
];

function summary({ pairs, aircraft }: RunResult): string {
  const arrivals = table(AIRCRAFT_COLUMNS, aircraft);
  return pairs.length === 0 ? arrivals : `${arrivals}\n${table(PAIR_COLUMNS, pairs)}\nA positive error is late.\n`;
}

/** @param fly Runs the simulation, and passes each frame to `record`. */
export async function flyScenario(
  file: string,
  options: FlightOptions,
  fly: (simulation: Simulation, record: (frame: Frame) => void) => Promise<void>,
): Promise<void> {
  const { scenario, files } = readScenarioFiles(file);
  const simulation = new Simulation({ ...scenario, seed: options.seed ?? scenario.seed });
  const warnedOf = simulation.warnings.length;
  warn(simulation.warnings);
  const samples = options.samples === undefined ? undefined : new OutputFile(options.samples, files);
  try {
    samples?.write(csvHeader(SAMPLE_COLUMNS));
    await fly(simulation, (frame) => {
      if (samples) for (const sample of frame.spacing) samples.write(csvRow(SAMPLE_COLUMNS, sample));
    });
    samples?.commit();
  } finally {
    samples?.discard();
  }
  warn(simulation.warnings.slice(warnedOf));
  const result = simulation.result();
  process.stdout.write(options.format === 'json' ? jsonText(result) : summary(result));
}
