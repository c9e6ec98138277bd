import type { Command } from 'commander';
import { lastValueFrom, takeUntil, tap } from 'rxjs';
import { pacedClock } from '../simulation/clock.js';
import { inputError } from '../trajectory/diagnostic.js';
import { flightCommand, type FlightOptions, flyScenario } from './flight.js';
import { interrupted } from './interrupt.js';

function run(file: string, options: FlightOptions): Promise<void> {
  return flyScenario(file, options, async (simulation, record) => {
    // Unlike the fast clock, this one lets a signal in.
    const clock = pacedClock(Infinity, () => performance.now());
    await lastValueFrom(simulation.frames(clock).pipe(tap(record), takeUntil(interrupted)), { defaultValue: null });
    if (process.exitCode) throw inputError('interrupted', 'The run was interrupted.', 'Nothing was written.');
  });
}

export function addRunCommand(program: Command): void {
  flightCommand(program, 'run')
    .summary('fly a scenario in fast time and score it')
    .description('Fly a scenario as fast as possible, then print each arrival and each delivery error.')
    .addHelpText('after', '\nExample, after "intrail init":\n  intrail run scenarios/merge.yaml --samples samples.csv')
    .action(run);
}
