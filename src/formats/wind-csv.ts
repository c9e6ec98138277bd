/** Wind files: the columns of the report's Table A2, and an optional temperature. */
import type { WaypointWind, Winds } from '../physics/wind.js';
import { checkWindLevel } from '../trajectory/check-input.js';
import { inputError, throwOnErrors } from '../trajectory/diagnostic.js';
import { RANGES } from '../trajectory/limits.js';
import { feet } from '../trajectory/wording.js';
import { ALTITUDE, ANGLE, SPEED, TEMPERATURE } from './quantities.js';
import { IDENTIFIER } from './route-csv.js';
import { MAX_TABLE_BYTES, parseTable } from './table.js';
import type { Column } from './table-header.js';
import { readText } from './text-file.js';

const MAX_ROWS = 100000;

const COLUMNS = {
  id: IDENTIFIER,
  altitude: {
    title: 'Altitude',
    aliases: ['alt', 'windaltitude', 'pressurealtitude'],
    units: ALTITUDE,
    isRequired: true,
  },
  speed: { title: 'Wind Speed', aliases: ['speed', 'wspd'], units: SPEED, range: RANGES.windSpeedKt, isRequired: true },
  direction: {
    title: 'Wind Direction',
    aliases: ['direction', 'dir', 'winddir', 'wdir', 'from', 'windfrom'],
    units: ANGLE,
    range: RANGES.windFromDeg,
    isRequired: true,
  },
  temperature: {
    title: 'Temperature',
    aliases: ['temp', 't', 'oat', 'sat'],
    units: TEMPERATURE,
    range: RANGES.temperatureC,
  },
} satisfies Record<string, Column>;

/** @param file The name that messages give the text. */
export function parseWinds(text: string, file = 'winds'): Winds {
  const levels = new Map<string, { level: WaypointWind; line?: number }>();
  let id = '';
  for (const row of parseTable(text, file, Object.values(COLUMNS), MAX_ROWS)) {
    // As the report prints it, a row without a name continues the waypoint above.
    id = row.text(COLUMNS.id) || id;
    if (!id) throw inputError('missing-value', 'The first row has no Identifier.', 'Name its waypoint.', row.source);
    const level = {
      id,
      altitudeFt: row.required(COLUMNS.altitude),
      speedKt: row.required(COLUMNS.speed),
      fromDeg: row.required(COLUMNS.direction),
      temperatureC: row.number(COLUMNS.temperature),
    };
    throwOnErrors(checkWindLevel(level, row.source));
    const key = `${id.toUpperCase()}\n${level.altitudeFt}`;
    const twin = levels.get(key);
    if (!twin) levels.set(key, { level, line: row.source.line });
    else if ((['speedKt', 'fromDeg', 'temperatureC'] as const).some((field) => twin.level[field] !== level[field])) {
      const message = `${id} has other values for ${feet(level.altitudeFt)} on line ${twin.line}.`;
      throw inputError('conflicting-winds', message, 'Keep one of the two rows.', row.source);
    }
  }
  return [...levels.values()].map(({ level }) => level);
}

export function readWinds(file: string): Winds {
  return parseWinds(readText(file, MAX_TABLE_BYTES), file);
}
