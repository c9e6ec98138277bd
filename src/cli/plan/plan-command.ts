import type { Command } from 'commander';
import { addBoundingCommands } from './bounding.js';
import { addMakingCommands } from './making.js';
import { addReadingCommands } from './reading.js';

export function addPlanCommand(program: Command): void {
  const command = program
    .command('plan')
    .summary("read, check, compile and bound plans in NASA's trajectory language")
    .description("Work with plans in NASA's trajectory language (EUTL): timed points with turns and accelerations.")
    .addHelpText(
      'after',
      `
Example, after "intrail init":
  intrail plan compile scenarios/plans/waypoints.txt --out flyable.txt
  intrail plan sample flyable.txt --step 30`,
    );
  addReadingCommands(command);
  addMakingCommands(command);
  addBoundingCommands(command);
}
