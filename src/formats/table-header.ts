/** Finds a table's header among the first lines, and which of its cells is which column. */
import { closest } from '../math/spelling.js';
import { inputError, type Source } from '../trajectory/diagnostic.js';
import type { Range } from '../trajectory/limits.js';
import { type Convert, squash, TEXT, type Units } from './quantities.js';

export interface Column {
  /** As the docs write it. */
  readonly title: string;
  /** Other names for it, spelt as `squash` leaves them. */
  readonly aliases: readonly string[];
  readonly units: Units;
  readonly isRequired?: boolean;
  /** Settles `1,234` where only one reading is possible. */
  readonly range?: Range;
  /** Of a cell. Default: 64. */
  readonly maxCharacters?: number;
}

export interface Placement {
  readonly index: number;
  readonly convert: Convert;
}

export interface Header {
  readonly lineIndex: number;
  /** The first line after the header and its row of units, if it has one. */
  readonly bodyIndex: number;
  readonly delimiter: string;
  readonly width: number;
  readonly placements: ReadonlyMap<Column, Placement>;
}

export const DELIMITERS = [',', ';', '\t', '|'];
export const MAX_TITLE_LINES = 100;
const MAX_HEADER_CHARACTERS = 10000;

function namesOf(column: Column): string[] {
  return [squash(column.title), ...column.aliases];
}

/** A header is a column's name, then perhaps a unit. */
export function identify(cell: string, columns: readonly Column[]): { column: Column; convert: Convert } | undefined {
  const text = squash(cell);
  for (const column of columns) {
    for (const name of namesOf(column)) {
      const convert = text.startsWith(name) && column.units.get(text.slice(name.length).replace(/^in(?=.)/, ''));
      if (convert) return { column, convert };
    }
  }
  return undefined;
}

export function findHeader(
  lines: readonly string[],
  columns: readonly Column[],
  split: (line: string, delimiter: string) => string[],
  file: string,
): Header {
  let best = { lineIndex: 0, delimiter: ',', cells: [] as string[], score: 0 };
  lines.slice(0, MAX_TITLE_LINES).forEach((line, lineIndex) => {
    for (const delimiter of DELIMITERS) {
      if (line.length > MAX_HEADER_CHARACTERS || !line.includes(delimiter)) continue;
      const cells = split(line, delimiter);
      const score = cells.filter((cell) => identify(cell, columns)).length;
      // A header that was commented out gives way to a live one.
      const weight = score - (line.startsWith('#') ? 0.5 : 0);
      if (score >= 2 && weight > best.score) best = { lineIndex, delimiter, cells, score: weight };
    }
  });
  const titles = columns.map((column) => column.title).join(', ');
  if (best.score === 0) {
    const message = lines.some((line) => line.trim()) ? 'No header row was found.' : 'The file is empty.';
    throw inputError('no-header', message, `Start with these columns, separated by commas: ${titles}.`, { file });
  }
  const { lineIndex, delimiter, cells } = best;
  const placements = place(cells, columns, { file, line: lineIndex + 1 });
  const units = split(lines[lineIndex + 1] ?? '', delimiter).map(squash);
  const hasUnits = applyUnits(units, placements, { file, line: lineIndex + 2 });
  return { lineIndex, bodyIndex: lineIndex + (hasUnits ? 2 : 1), delimiter, width: cells.length, placements };
}

/** A row of units has no number in it, and at least one unit that fits its column. */
function applyUnits(units: readonly string[], placements: Map<Column, Placement>, source: Source): boolean {
  const named = [...placements].filter(([column, { index }]) => column.units !== TEXT && units[index]);
  const isKnown = ([column, { index }]: (typeof named)[number]): boolean => column.units.has(units[index]);
  if (!named.some(isKnown) || named.some(([, { index }]) => /^\d/.test(units[index]))) return false;
  for (const [column, { index }] of named) {
    const convert = column.units.get(units[index]);
    if (!convert) {
      const message = `The unit "${units[index]}" of the ${column.title} is not known.`;
      throw inputError('unknown-column', message, `Use one of: ${unitsOf(column)}.`, source);
    }
    placements.set(column, { index, convert });
  }
  return true;
}

export function unitsOf(column: Column): string {
  return [...column.units.keys()].filter(Boolean).join(', ');
}

function place(cells: readonly string[], columns: readonly Column[], source: Source): Map<Column, Placement> {
  const placements = new Map<Column, Placement>();
  const unknown: string[] = [];
  cells.forEach((cell, index) => {
    const found = identify(cell, columns);
    const twin = found && placements.get(found.column);
    if (twin) {
      const message = `The columns "${cells[twin.index]}" and "${cell}" could each be the ${found.column.title}.`;
      throw inputError('ambiguous-column', message, 'Remove or rename one.', source);
    }
    if (found) placements.set(found.column, { index, convert: found.convert });
    else unknown.push(cell);
  });

  for (const column of columns.filter((one) => !placements.has(one))) {
    // Other columns are the user's own business, but ignoring one that was meant for us would change the result.
    const names = namesOf(column).filter((name) => name.length >= 3);
    const lookalike = unknown.find(
      (cell) =>
        names.some((name) => squash(cell).includes(name) || (name.length > 4 && closest(squash(cell), [name]))) ||
        closest(squash(cell), [squash(column.title)]),
    );
    if (lookalike !== undefined) {
      const known = unitsOf(column);
      const remedy = `If it is the ${column.title}, name it so${known ? ` (units: ${known})` : ''}; if not, rename or remove it.`;
      throw inputError('unknown-column', `The column "${lookalike}" or its unit is not known.`, remedy, source);
    }
    if (column.isRequired) throw inputError('missing-column', `There is no ${column.title} column.`, 'Add it.', source);
  }
  return placements;
}
