/** Which column of a table of traffic is which, and in what unit: by the table's own dialect, its headers, or the user. */
import { suggest } from '../../math/spelling.js';
import { inputError, type Source } from '../../trajectory/diagnostic.js';
import { RANGES } from '../../trajectory/limits.js';
import {
  ALTITUDE,
  ANGLE,
  assuming,
  CLIMB,
  LATITUDE,
  LONGITUDE,
  SPEED,
  squash,
  TEXT,
  TIME,
  type Units,
} from '../quantities.js';
import { type Column, identify, type Placement, unitsOf } from '../table-header.js';

const column = (title: string, units: Units, aliases: string, range?: Column['range']): Column => ({
  title,
  units,
  aliases: aliases.split(' '),
  range,
});

/** Where several aliases are in one table, the first counts. */
export const COLUMNS = {
  time: column('time', TIME, 'lastposupdate timeposition time timestamp eventtime utc datetime t'),
  id: column('id', TEXT, 'flightid flightnumber icao24 id hex icao address callsign flight'),
  callsign: column('callsign', TEXT, 'callsign airliner'),
  lat: column('lat', LATITUDE, 'lat latitude', RANGES.latDeg),
  lon: column('lon', LONGITUDE, 'lon long lng longitude', RANGES.lonDeg),
  position: column('position', TEXT, 'position'),
  altitude: column('altitude', assuming(ALTITUDE), 'baroaltitude altbaro pressurealtitude altitude alt'),
  speed: column('speed', assuming(SPEED), 'groundspeed gspeed gs velocity speed'),
  track: column('track', ANGLE, 'truetrack track direction course hangle heading'),
  rate: column('rate', assuming(CLIMB), 'verticalrate vertrate vertspeed verticalspeed barorate vs'),
  ground: column('ground', TEXT, 'onground ground'),
};

export type Field = keyof typeof COLUMNS;

/** A header for each field that the table does not name as usual, with `:unit` where it needs one: `{ altitude: 'h:m' }`. */
export type ColumnMap = Readonly<Partial<Record<Field, string>>>;

export interface Dialect {
  readonly name: string;
  /** The headers that tell it. */
  readonly marks: string;
  readonly units: Partial<Record<Field, string>>;
  /** It gives an altitude of 0 for "on the ground". */
  readonly zeroIsGround?: boolean;
}

const METRIC = { altitude: 'm', speed: 'ms', rate: 'ms' };
const AVIATION = { altitude: 'ft', speed: 'kt', rate: 'fpm' };
const FR24 = { name: 'Flightradar24 CSV', units: AVIATION, zeroIsGround: true };

const DIALECTS: readonly Dialect[] = [
  { name: 'OpenSky CSV', marks: 'icao24 velocity baroaltitude', units: METRIC },
  { ...FR24, marks: 'utc position altitude speed direction' },
  { ...FR24, marks: 'flightid eventtime altitude speed vertspeed' },
  { ...FR24, marks: 'alt hangle gspeed flightnumber' },
];

/** Whether these cells could be the header: they name a time and a place, or are named for them by the user. */
export function isHeader(cells: readonly string[], map: ColumnMap): boolean {
  const has = (field: Field): boolean =>
    cells.some((cell) =>
      map[field] ? squash(cell) === squash(splitUnit(map[field])[0]) : identify(cell, [COLUMNS[field]]),
    );
  return (['time', 'lat', 'lon', 'position'] as const).filter(has).length >= 2;
}

function splitUnit(given: string): [header: string, unit?: string] {
  const at = given.lastIndexOf(':');
  return at < 0 ? [given] : [given.slice(0, at), squash(given.slice(at + 1))];
}

export function placeColumns(
  cells: readonly string[],
  map: ColumnMap,
  source: Source,
): { placements: Map<Column, Placement>; dialect: Dialect | undefined } {
  const names = cells.map(squash);
  const dialect = DIALECTS.find(({ marks }) => marks.split(' ').every((mark) => names.includes(mark)));
  const placements = new Map<Column, Placement>();
  const stray = Object.keys(map).find((field) => !Object.hasOwn(COLUMNS, field));
  if (stray)
    throw inputError('unknown-column', `There is no field "${stray}" to map.`, suggest(stray, Object.keys(COLUMNS)));
  for (const [field, one] of Object.entries(COLUMNS) as [Field, Column][]) {
    const [header, unit] = map[field] === undefined ? [] : splitUnit(map[field]);
    const unitIn = (name: string, alias: string): string | undefined =>
      name === alias || (name.startsWith(alias) && one.units.has(name.slice(alias.length)))
        ? name.slice(alias.length)
        : undefined;
    const aliases = header === undefined ? one.aliases : [squash(header)];
    const alias = aliases.find((each) => names.some((name) => unitIn(name, each) !== undefined));
    if (alias === undefined) {
      if (header === undefined) continue;
      throw inputError('missing-column', `There is no column "${header}".`, suggest(header, cells), source);
    }
    const found = names.flatMap((name, i) => (unitIn(name, alias) === undefined ? [] : i));
    const index = found.find((i) => names[i] === alias) ?? found[0];
    const named = one.aliases.map((each) => unitIn(names[index], each)).find(Boolean);
    const convert = one.units.get(unit ?? named ?? dialect?.units[field] ?? '');
    if (!convert) {
      const message = unit
        ? `The unit "${unit}" of the ${field} is not known.`
        : `The column "${cells[index]}" does not say its unit.`;
      const remedy = `Give it as --column ${field}=${cells[index]}:UNIT, with one of: ${unitsOf(one)}.`;
      throw inputError('unknown-unit', message, remedy, source);
    }
    placements.set(one, { index, convert });
  }
  const lacks = (field: Field): boolean => !placements.has(COLUMNS[field]);
  const missing = (['time', 'id', 'altitude', ...(lacks('position') ? (['lat', 'lon'] as const) : [])] as const).find(
    lacks,
  );
  if (missing) {
    const remedy = `Name it with --column ${missing}=HEADER. The headers are: ${cells.slice(0, 30).join(', ')}.`;
    throw inputError('missing-column', `No column is known to be the ${missing}.`, remedy, source);
  }
  return { placements, dialect };
}
