/** What `run` and `serve` share: opening a scenario, writing its samples and printing its scores. */
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { MAX_CONDITIONS } from '../experiment/experiment.js';
import { csvHeader, csvRow } from '../formats/csv-writer.js';
import { OutputFile } from '../formats/output-file.js';
import { SAMPLE_COLUMNS } from '../formats/samples-csv.js';
import { STATE_COLUMNS } from '../formats/states-csv.js';
import { SEED_RANGE } from '../simulation/scenario-schema.js';
import { type Frame, Simulation } from '../simulation/simulation.js';
import { inputError } from '../trajectory/diagnostic.js';
import { openScenario, type ScenarioOptions } from './open-scenario.js';
import { formatOption, integerIn, lawsOption, seedOption, setOption } from './options.js';
import { summaryText } from './summary.js';
import { jsonText, warn } from './terminal.js';

export interface FlightOptions extends ScenarioOptions {
  readonly samples?: string;
  readonly states?: string;
  readonly format: 'table' | 'json';
}

export function flightCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<scenario>', "a scenario in YAML or JSON, or an experiment's folder")
    .addOption(seedOption())
    .option('--run <n>', 'fly the draws of this run of the seed', integerIn(SEED_RANGE))
    .option('--condition <n>', "of an experiment's folder", integerIn({ min: 1, max: MAX_CONDITIONS }))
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
  const { scenario, laws, files } = await openScenario(file, options);
  const simulation = new Simulation(scenario, { laws });
  const warnedOf = simulation.warnings.length;
  warn(simulation.warnings);
  if (options.samples && options.states && resolve(options.samples) === resolve(options.states)) {
    throw inputError('same-output', `--samples and --states both name ${options.states}.`, 'Give each its own file.');
  }
  const outputs: OutputFile[] = [];
  const open = (name: string | undefined, header: string): OutputFile | undefined => {
    if (name === undefined) return undefined;
    const output = new OutputFile(name, files);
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
