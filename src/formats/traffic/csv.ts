/** Traffic as a table of any length. A row that cannot be read is counted, and the rest go on. */
import type { SightingSink } from '../../simulation/traffic/sighting.js';
import { InputError, inputError } from '../../trajectory/diagnostic.js';
import { parseNumber } from '../numbers.js';
import { Row, splitLine, type Table, tableOf } from '../table.js';
import { DELIMITERS, type Header, MAX_TITLE_LINES } from '../table-header.js';
import { decodeText } from '../text-file.js';
import { type ColumnMap, COLUMNS, type Dialect, isHeader, placeColumns } from './columns.js';
import { addSighting } from './plausible.js';

/** The decimal mark is told from this many rows. */
const SAMPLE_ROWS = 200;

const ISO_TIME = /^(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;

/** Seconds since 1970 pass this in the year 5138; milliseconds did in 1973. */
const MAX_TIME_S = 1e11;

/** A time without a zone is taken as UTC. NaN if it is none. */
export function parseTime(text: string): number {
  const [, year, month, day, clock, zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const offset = /^[ZU]/i.test(zone) ? 'Z' : zone.padEnd(5, '0');
  return year ? Date.parse(`${year}-${month}-${day}T${clock.replace(',', '.')}${offset}`) / 1000 : NaN;
}

/** Lines come as bytes, unless the file was UTF-16. */
function decoded(text: string, file: string, line: number): string {
  if (!/[\x80-\xff]/.test(text) || /[^\0-\xff]/.test(text)) return text;
  return decodeText(Buffer.from(text, 'latin1'), file, line).replaceAll('\u00a0', ' ');
}

export class TrafficTable {
  private header: Header | undefined;
  private headerText = '';
  private dialect: Dialect | undefined;
  private table: Table | undefined;
  private waiting: [cells: string[], line: number][] = [];
  /** Each id once, and apart from the line that it was cut from. */
  private readonly ids = new Map<string, string>();

  constructor(
    private readonly file: string,
    private readonly map: ColumnMap,
    private readonly sink: SightingSink,
  ) {}

  get format(): string {
    return this.dialect?.name ?? 'CSV';
  }

  line(raw: string, line: number): void {
    const text = decoded(raw, this.file, line);
    if (!this.header) return this.seek(text, line);
    if (text === this.headerText || /^\s*(#|$|```)/.test(text)) return;
    const cells = splitLine(text, this.header.delimiter);
    if (this.table) this.take(cells, line);
    else if (this.waiting.push([cells, line]) === SAMPLE_ROWS) this.end();
  }

  end(): void {
    if (!this.header) throw this.noHeader();
    this.table ??= tableOf(
      this.header,
      this.waiting.map(([cells]) => cells),
    );
    for (const [cells, line] of this.waiting.splice(0)) this.take(cells, line);
  }

  private seek(text: string, line: number): void {
    if (line > MAX_TITLE_LINES) throw this.noHeader();
    const delimiter = DELIMITERS.find((one) => text.includes(one) && isHeader(splitLine(text, one), this.map));
    if (delimiter === undefined) return;
    const cells = splitLine(text, delimiter);
    const { placements, dialect } = placeColumns(cells, this.map, { file: this.file, line });
    this.header = { lineIndex: line - 1, bodyIndex: line, delimiter, width: cells.length, placements };
    this.headerText = text;
    this.dialect = dialect;
  }

  private noHeader(): InputError {
    const remedy =
      'Give CSV, a readsb trace, SBS-1, hex or Beast. Name unusual columns: --column time=T --column lat=Y --column lon=X.';
    return inputError(
      'no-header',
      'The file is in no known format, and no header names a time and a position.',
      remedy,
      { file: this.file },
    );
  }

  private take(cells: string[], line: number): void {
    const source = { file: this.file, line };
    const { counts } = this.sink;
    if (cells.length > 0 && !cells.some(Boolean)) return;
    if (cells.length < this.header!.width || cells.slice(this.header!.width).some(Boolean))
      return counts.unreadable(`The row has ${cells.length} cells, but the header has ${this.header!.width}.`, source);
    try {
      this.read(new Row(this.table!, cells, source));
    } catch (error) {
      if (!(error instanceof InputError) || error.diagnostics[0].code === 'unknown-unit') throw error;
      counts.unreadable(error.diagnostics[0].message, source);
    }
  }

  private read(row: Row): void {
    const { sink } = this;
    const hasPair = !this.header!.placements.has(COLUMNS.lat);
    if (hasPair ? row.isEmpty(COLUMNS.position) : row.isEmpty(COLUMNS.lat) || row.isEmpty(COLUMNS.lon))
      return sink.counts.add('noPosition');
    const [latDeg = NaN, lonDeg = NaN] = hasPair
      ? row
          .text(COLUMNS.position)
          .split(/[,;]/)
          .map((part) => parseNumber(part.trim(), '.'))
      : [row.coordinate(COLUMNS.lat, 'NS'), row.coordinate(COLUMNS.lon, 'EW')];
    const given = row.text(COLUMNS.id);
    if (!given) throw row.fault(COLUMNS.id, given, '');
    let id = this.ids.get(given);
    if (id === undefined) this.ids.set((id = [...given].join('')), id);
    const altitudeFt = row.number(COLUMNS.altitude) ?? NaN;
    addSighting(sink, id, {
      timeS: this.timeOf(row),
      latDeg,
      lonDeg,
      altitudeFt,
      groundSpeedKt: row.number(COLUMNS.speed) ?? NaN,
      trackDeg: row.number(COLUMNS.track) ?? NaN,
      verticalRateFpm: row.number(COLUMNS.rate) ?? NaN,
      isOnGround:
        /^(true|t|yes|y|-?1)$/i.test(row.text(COLUMNS.ground)) ||
        (altitudeFt === 0 && this.dialect?.zeroIsGround === true),
    });
    const callsign = row.text(COLUMNS.callsign);
    if (callsign) sink.name(id, callsign);
  }

  private timeOf(row: Row): number {
    const text = row.text(COLUMNS.time);
    if (text.includes(':')) {
      const timeS = parseTime(text);
      if (!Number.isNaN(timeS)) return timeS;
      throw inputError(
        'invalid-value',
        `The time is "${text}", not seconds or a time such as 2024-01-31T13:05:59Z.`,
        '',
      );
    }
    const timeS = row.number(COLUMNS.time) ?? NaN;
    if (!(Math.abs(timeS) > MAX_TIME_S)) return timeS;
    throw inputError(
      'unknown-unit',
      `The time ${text} is too large for seconds.`,
      'If it is in milliseconds, add --column time=HEADER:ms.',
      row.source,
    );
  }
}
