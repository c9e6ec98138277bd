/** Navigation databases in ARINC 424, such as the FAA's CIFP. One pass keeps an airport and the fixes of the world. */
import { suggest } from '../math/spelling.js';
import { GeodesicLeg } from '../physics/geodesy.js';
import {
  type Airport,
  type Approach,
  type CodedLeg,
  type Fix,
  keyOf,
  type Star,
} from '../planning/procedure/airport.js';
import { InputError, inputError } from '../trajectory/diagnostic.js';
import { ArincRecord } from './arinc-record.js';
import { MEGABYTE } from './text-file.js';
import { readLines } from './text-lines.js';

const MAX_BYTES = 512 * MEGABYTE;

/** Past this column a record has only its number and its cycle. */
const DATA_COLUMNS = 123;

/** Route types of a STAR: conventional, RNAV, FMS and RNP. */
const EN_ROUTE = '147F';
const COMMON = '258M';
const RUNWAY = '369S';

interface Scan {
  /** The names of the airports with a STAR or an approach. */
  readonly airports: Map<string, string>;
  readonly own: ArincRecord[];
  /** Navaids and en-route waypoints, and the lines that they are on. */
  readonly shared: string[];
  readonly sharedLines: number[];
}

/** As legs name it. */
function sectionOf(text: string): string {
  return text[4] === 'P' && text[5] === ' ' ? `P${text[12]}` : text.slice(4, 6).trim();
}

function scan(file: string, wanted?: string): Scan {
  const found: Scan = { airports: new Map(), own: [], shared: [], sharedLines: [] };
  let [records, airport, name] = [0, '', ''];
  readLines(file, MAX_BYTES, (raw, line) => {
    const text = raw[0] === 'S' ? raw : raw.trimStart();
    if ((text[0] !== 'S' && text[0] !== 'T') || text.length < 22) return;
    const section = sectionOf(text);
    if (section === 'D' || section === 'DB' || section === 'EA' || section === 'PN') {
      if (wanted === undefined) return;
      found.shared.push(text);
      found.sharedLines.push(line);
    } else if (section[0] === 'P' && /[A-Z]/.test(section[1])) {
      records++;
      if (!airport || !text.startsWith(airport, 6)) [airport, name] = [text.slice(6, 10), ''];
      if (section === 'PA' && text[21] < '2') name = detached(text.slice(93, DATA_COLUMNS).trim());
      const id = airport.trim();
      if ((section === 'PE' || section === 'PF') && !found.airports.has(id)) found.airports.set(id, name);
      if (id === wanted) found.own.push(new ArincRecord(text, { file, line }));
    }
  });
  if (records > 0) return found;
  const remedy = "Give an ARINC 424 file with its spaces intact, such as FAACIFP18 from the FAA's CIFP.";
  throw inputError('not-arinc', 'The file has no airport record.', remedy, { file });
}

/** A slice would keep its whole chunk of the file in memory. */
function detached(text: string): string {
  return Buffer.from(text, 'latin1').toString('latin1');
}

/** The airports that have a STAR or an approach. */
export function listAirports(file: string): { id: string; name: string }[] {
  return [...scan(file).airports].map(([id, name]) => ({ id, name }));
}

/** @param given Its ICAO code, in any letter case. */
export function readAirport(file: string, given: string): Airport {
  const id = given.trim().toUpperCase();
  const { airports, own, shared, sharedLines } = scan(file, id);
  if (own.length === 0) {
    const remedy = airports.has(`K${id}`) ? `Did you mean "K${id}"?` : suggest(id, [...airports.keys()]);
    throw inputError('unknown-airport', `The file has no airport ${id}.`, remedy, { file });
  }
  const of = (section: string): ArincRecord[] => own.filter(({ text }) => sectionOf(text) === section);
  const head = of('PA').find((record) => record.field(22) < '2');
  const position = head?.position(33);
  if (!head || !position) {
    const message = `The file has records of ${id}, but not the airport's own, which gives its magnetic variation.`;
    throw inputError('procedure-incomplete', message, 'Add the record with an A in column 13.', { file });
  }
  const isWhole = head.text.trimEnd().length > DATA_COLUMNS;
  const stars = proceduresOf(of('PE'), isWhole, starOf);
  const approaches = proceduresOf(of('PF'), isWhole, approachOf);

  const needed = new Set<string>();
  const segments = [
    ...[...stars.values()].flatMap(({ transitions, common, runways }) => [transitions, common, runways]),
    ...[...approaches.values()].flatMap(({ transitions, final }) => [transitions, new Map([['', final]])]),
  ];
  for (const { fix, navaid, centre } of segments.flatMap((one) => [...one.values()].flat()))
    for (const name of [fix, navaid, centre]) if (name) needed.add(keyOf(name));

  const fixes = new Map<string, Fix>();
  const offer = (text: string, line: number): void => {
    const section = sectionOf(text);
    const isOfAirport = section === 'PA' || section === 'PG' || section === 'PI';
    const key = keyOf({
      id: section === 'PA' ? id : text.slice(13, section === 'PI' ? 17 : 18).trim(),
      region: (isOfAirport ? text.slice(10, 12) : text.slice(19, 21)).trim(),
      section,
    });
    if (text[21] > '1' || !(needed.has(key) || section === 'PG')) return;
    const [fix, twin] = [new ArincRecord(text, { file, line }).fix(section), fixes.get(key)];
    // Beacons of one name and region are told apart by distance alone.
    if (!twin || new GeodesicLeg(position, fix).lengthNm < new GeodesicLeg(position, twin).lengthNm)
      fixes.set(key, fix);
  };
  for (const { text, source } of ['PA', 'PC', 'PG', 'PI'].flatMap(of)) offer(text, source.line!);
  shared.forEach((text, i) => offer(text, sharedLines[i]));
  return {
    id,
    name: head.field(94, DATA_COLUMNS),
    region: head.field(11, 12),
    ...position,
    variationDeg: head.variationDeg(52) ?? 0,
    stars,
    approaches,
    fixes,
    source: head.source,
  };
}

interface Segment {
  readonly routeType: string;
  readonly name: string;
  readonly legs: readonly CodedLeg[];
}

/** A record that cannot be read spoils only its own procedure. */
function proceduresOf<T extends object>(
  records: readonly ArincRecord[],
  isWhole: boolean,
  make: (segments: readonly Segment[]) => T,
): Map<string, T & { fault?: InputError }> {
  const primaries = records.filter((record) => record.field(39) < '2');
  const procedures = new Map<string, T & { fault?: InputError }>();
  for (const [id, own] of grouped(primaries, (record) => record.field(14, 19))) {
    try {
      const segments = [...grouped(own, (record) => record.text.slice(19, 25)).values()].map((group) => ({
        routeType: group[0].field(20),
        name: group[0].field(21, 25) || 'ALL',
        legs: legsOf(group, isWhole),
      }));
      procedures.set(id, make(segments));
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      procedures.set(id, { ...make([]), fault });
    }
  }
  return procedures;
}

function grouped<T>(items: readonly T[], keyOfItem: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOfItem(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** @param isWhole The file's records have all their columns, so a short one has been cut. */
function legsOf(records: readonly ArincRecord[], isWhole: boolean): CodedLeg[] {
  const numbered = [...grouped(records, (record) => record.field(27, 29))].sort(([a], [b]) => Number(a) - Number(b));
  return numbered.map(([, [record, ...repeats]]) => {
    const other = repeats.find((one) => one.field(30, DATA_COLUMNS) !== record.field(30, DATA_COLUMNS));
    if (other) {
      const message = `This leg is given differently on line ${record.source.line}.`;
      throw inputError('bad-record', message, 'Keep the records of one cycle only.', other.source);
    }
    if (isWhole && record.text.trimEnd().length <= DATA_COLUMNS) throw record.fault('The record is cut short.');
    return record.leg();
  });
}

function ofTypes(segments: readonly Segment[], routeTypes: string): Map<string, readonly CodedLeg[]> {
  return new Map(
    segments.filter(({ routeType }) => routeTypes.includes(routeType)).map(({ name, legs }) => [name, legs]),
  );
}

function starOf(segments: readonly Segment[]): Star {
  const stray = segments.find(({ routeType }) => !routeType || !(EN_ROUTE + COMMON + RUNWAY).includes(routeType));
  if (stray) {
    const message = `The route type "${stray.routeType}" in column 20 is not one of a STAR.`;
    throw inputError('bad-record', message, 'Check the record.', stray.legs[0].source);
  }
  return {
    transitions: ofTypes(segments, EN_ROUTE),
    common: ofTypes(segments, COMMON),
    runways: ofTypes(segments, RUNWAY),
  };
}

function approachOf(segments: readonly Segment[]): Approach {
  const legs = segments.find(({ routeType }) => routeType !== 'A' && routeType !== 'Z')?.legs ?? [];
  const end = legs.findIndex(({ role }) => role === 'missed-approach');
  return { transitions: ofTypes(segments, 'A'), final: end < 0 ? legs : legs.slice(0, end + 1) };
}
