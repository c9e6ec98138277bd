/** Route files: the columns of the report's Table A1. */
import { inputError } from '../trajectory/diagnostic.js';
import { MAX_WAYPOINTS, RANGES } from '../trajectory/limits.js';
import type { Route, Waypoint } from '../trajectory/route.js';
import { ALTITUDE, ANGLE, LATITUDE, LONGITUDE, MACH, RATE, SPEED, TEXT } from './quantities.js';
import { MAX_TABLE_BYTES, parseTable, type Row } from './table.js';
import type { Column } from './table-header.js';
import { readText } from './text-file.js';

export const IDENTIFIER: Column = {
  title: 'Identifier',
  aliases: ['id', 'ident', 'name', 'waypoint', 'waypointid', 'waypointname', 'wpt', 'fix'],
  units: TEXT,
  isRequired: true,
};

const COLUMNS = {
  id: IDENTIFIER,
  lat: { title: 'Latitude', aliases: ['lat'], units: LATITUDE, range: RANGES.latDeg, isRequired: true },
  lon: {
    title: 'Longitude',
    aliases: ['lon', 'long', 'lng'],
    units: LONGITUDE,
    range: RANGES.lonDeg,
    isRequired: true,
  },
  altitude: {
    title: 'Crossing Altitude',
    aliases: ['altitude', 'alt', 'crossingalt'],
    units: ALTITUDE,
    isRequired: true,
  },
  angle: { title: 'Crossing Angle', aliases: ['angle', 'descentangle'], units: ANGLE, range: RANGES.angleDeg },
  cas: { title: 'Crossing CAS', aliases: ['cas', 'ias', 'speed', 'crossingspeed'], units: SPEED, range: RANGES.casKt },
  mach: { title: 'Crossing Mach', aliases: ['mach'], units: MACH, range: RANGES.mach },
  rate: {
    title: 'Crossing Rate',
    aliases: ['rate', 'decelerationrate', 'deceleration'],
    units: RATE,
    range: RANGES.rateKtPerS,
  },
} satisfies Record<string, Column>;

function waypointOf(row: Row): Waypoint {
  const id = row.text(COLUMNS.id);
  if (!id) throw inputError('missing-value', 'The Identifier is missing.', 'Name the waypoint.', row.source);
  // As in the report, 0 means no restriction.
  const restriction = (column: Column): number | undefined => row.number(column) || undefined;
  const lonDeg = row.coordinate(COLUMNS.lon, 'EW');
  return {
    id,
    latDeg: row.coordinate(COLUMNS.lat, 'NS'),
    lonDeg: lonDeg > 180 && lonDeg <= 360 ? lonDeg - 360 : lonDeg,
    altitudeFt: restriction(COLUMNS.altitude),
    angleDeg: restriction(COLUMNS.angle),
    casKt: restriction(COLUMNS.cas),
    mach: restriction(COLUMNS.mach),
    rateKtPerS: restriction(COLUMNS.rate),
    source: row.source,
  };
}

/** @param file The name that messages give the text. */
export function parseRoute(text: string, file = 'route'): Route {
  return { waypoints: parseTable(text, file, Object.values(COLUMNS), MAX_WAYPOINTS).map(waypointOf) };
}

export function readRoute(file: string): Route {
  return parseRoute(readText(file, MAX_TABLE_BYTES), file);
}
