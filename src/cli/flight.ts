/** What `run` and `serve` share: opening a scenario, writing its samples and printing its scores. */
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { csvHeader, csvRow } from '../formats/csv-writer.js';
import { loadLaws } from '../formats/laws-module.js';
import { OutputFile } from '../formats/output-file.js';
import { SAMPLE_COLUMNS } from '../formats/samples-csv.js';
import { readScenarioFiles } from '../formats/scenario-file.js';
import { STATE_COLUMNS } from '../formats/states-csv.js';
import { SEED_RANGE } from '../simulation/scenario-schema.js';
import { type Settings, withSettings } from '../simulation/settings.js';
import { type Frame, Simulation } from '../simulation/simulation.js';
import { inputError } from '../trajectory/diagnostic.js';
import { formatOption, integerIn, lawsOption, seedOption, setOption } from './options.js';
import { summaryText } from './summary.js';
import { jsonText, warn } from './terminal.js';

export interface FlightOptions {
  readonly seed?: number;
  readonly run?: number;
  readonly set?: Settings;
  readonly laws?: string;
  readonly samples?: string;
  readonly states?: string;
  readonly format: 'table' | 'json';
}

export function flightCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<scenario>', 'a scenario in YAML or JSON')
    .addOption(seedOption())
    .option('--run <n>', 'fly the draws of this run of the seed', integerIn(SEED_RANGE))
    .addOption(setOption())
    .addOption(lawsOption())
    .option('--samples <file.csv>', 'write every spacing sample to this file')
    .option('--states <file.csv>', 'write the true state of every aircraft to this file')
    .addOption(formatOption('json'));
}

/** @param fly Runs the simulation, and passes each frame to `record`. */
export async function flyScenario(
  file: string,
  options: FlightOptions,
  fly: (simulation: Simulation, record: (frame: Frame) => void) => Promise<void>,
): Promise<void> {
  const { scenario: written, files, checkLaws } = readScenarioFiles(file);
  const laws = await loadLaws(options.laws);
  if (!options.set) checkLaws(laws);
  const scenario = withSettings(written, options.set ?? {});
  const simulation = new Simulation(
    { ...scenario, seed: options.seed ?? scenario.seed, run: options.run ?? scenario.run },
    { laws },
  );
  const warnedOf = simulation.warnings.length;
  warn(simulation.warnings);
  if (options.samples && options.states && resolve(options.samples) === resolve(options.states)) {
    throw inputError('same-output', `--samples and --states both name ${options.states}.`, 'Give each its own file.');
  }
  const outputs: OutputFile[] = [];
  const open = (name: string | undefined, header: string): OutputFile | undefined => {
    if (name === undefined) return undefined;
    const output = new OutputFile(name, [...files, ...(options.laws ? [options.laws] : [])]);
    outputs.push(output);
    output.write(header);
    return output;
  };
  try {
    const samples = open(options.samples, csvHeader(SAMPLE_COLUMNS));
    const states = open(options.states, csvHeader(STATE_COLUMNS));
    await fly(simulation, (frame) => {
      if (samples) for (const sample of frame.spacing) samples.write(csvRow(SAMPLE_COLUMNS, sample));
      if (states) for (const state of frame.aircraft) states.write(csvRow(STATE_COLUMNS, state));
    });
    for (const output of outputs) output.commit();
  } finally {
    for (const output of outputs) output.discard();
  }
  warn(simulation.warnings.slice(warnedOf));
  const result = simulation.result();
  process.stdout.write(options.format === 'json' ? jsonText(result) : summaryText(result));
}
