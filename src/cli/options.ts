/** Options that several commands share. */
import { InvalidArgumentError, Option } from 'commander';
import { parseNumber } from '../formats/numbers.js';
import { SEED_RANGE } from '../simulation/scenario-schema.js';
import { describeRange, isWithin, type Range } from '../trajectory/limits.js';

export function numberIn(range: Range): (text: string) => number {
  return (text) => {
    const value = parseNumber(text, '.');
    if (!isWithin(value, range)) throw new InvalidArgumentError(`Give a number ${describeRange(range)}.`);
    return value!;
  };
}

export function integerIn({ min, max }: { min: number; max: number }): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function formatOption(...choices: string[]): Option {
  return new Option('--format <format>', 'how to print the result').choices(['table', ...choices]).default('table');
}

export function seedOption(): Option {
  return new Option('--seed <n>', "use this seed in place of the scenario's").argParser(integerIn(SEED_RANGE));
}

export function samplesOption(): Option {
  return new Option('--samples <file.csv>', 'write every spacing sample to this file');
}
