import type { Command } from 'commander';
import { flightCommand, type FlightOptions, flyScenario } from './flight.js';
import { addServingOptions, type ServingOptions } from './serving-options.js';

async function serve(file: string, options: FlightOptions & ServingOptions): Promise<void> {
  const { serveTakes } = await import('./serving.js');
  await flyScenario(file, options, (open, outputs) => serveTakes(open, options, outputs));
}

export function addServeCommand(program: Command): void {
  addServingOptions(flightCommand(program, 'serve'))
    .summary('fly a scenario in real time, with the display and the feeds on')
    .description(
      'Fly a scenario at a steady pace, show it in a browser, publish it at /feed, and print the scores at the end.',
    )
    .addHelpText('after', '\nExample, after "intrail init":\n  intrail serve scenarios/merge.yaml --rate 20')
    .action(serve);
}
