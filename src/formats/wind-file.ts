/** Winds in any form that is taken, told apart by their content: our table, an FB bulletin, or a sounding. */
import { suggest } from '../math/spelling.js';
import type { WaypointWind, WindLevel, Winds } from '../physics/wind.js';
import { inputError } from '../trajectory/diagnostic.js';
import { EVERYWHERE } from '../trajectory/soundings.js';
import { isBulletin, parseBulletin } from './fb-winds.js';
import { MAX_TABLE_BYTES } from './table.js';
import { readText, tidyText } from './text-file.js';
import { parseWindTable } from './wind-csv.js';
import { isSoundingPage, isSoundingTable, parseSoundingPage, parseSoundingTable } from './wyoming.js';

export interface WindOptions {
  /** The stations of a bulletin to blend, or the station for each of some waypoints. Default: blend the nearest. */
  readonly stations?: readonly string[] | Readonly<Record<string, string>>;
  /** Takes the place of the levels at and below its altitude. Default: 0 ft. */
  readonly surface?: Omit<WindLevel, 'altitudeFt'> & { readonly altitudeFt?: number };
}

/** @param file The name that messages give the text. */
export function parseWinds(text: string, file = 'winds', { stations, surface }: WindOptions = {}): Winds {
  const tidy = tidyText(text);
  let levels: WaypointWind[];
  if (isBulletin(tidy)) {
    levels = chooseStations(parseBulletin(tidy, file), stations, file);
  } else if (stations) {
    throw inputError('setting-unused', 'Stations are chosen, but this is not an FB bulletin.', 'Leave them out.', {
      file,
    });
  } else {
    const parse = isSoundingPage(tidy)
      ? parseSoundingPage
      : isSoundingTable(tidy)
        ? parseSoundingTable
        : parseWindTable;
    levels = parse(tidy, file);
  }
  if (!surface) return levels;
  const { altitudeFt = 0 } = surface;
  const places = new Map(levels.map(({ id, latDeg, lonDeg }) => [id.toUpperCase(), { id, latDeg, lonDeg }]));
  return [
    ...[...places.values()].map((place) => ({ ...place, ...surface, altitudeFt })),
    ...levels.filter((level) => level.altitudeFt > altitudeFt),
  ];
}

export function readWinds(file: string, options?: WindOptions): Winds {
  return parseWinds(readText(file, MAX_TABLE_BYTES), file, options);
}

function chooseStations(levels: WaypointWind[], stations: WindOptions['stations'], file: string): WaypointWind[] {
  const levelsOf = (given: string): WaypointWind[] => {
    const name = given.trim().toUpperCase();
    const found = levels.filter(({ id }) => id === name || `K${id}` === name);
    if (found.length > 0) return found;
    const remedy = suggest(name, [...new Set(levels.map(({ id }) => id))]);
    throw inputError('unknown-station', `The bulletin has no station ${name}.`, remedy, { file });
  };
  const assigned = (id: string, station: string): WaypointWind[] =>
    levelsOf(station).map((level) => ({ ...level, id, latDeg: undefined, lonDeg: undefined }));
  if (stations && !Array.isArray(stations)) return Object.entries(stations).flatMap(([id, one]) => assigned(id, one));

  const chosen = stations ? [...new Set(stations.flatMap(levelsOf))] : levels;
  const unplaced = chosen.filter(({ latDeg }) => latDeg === undefined);
  if (stations?.length === 1 && unplaced.length > 0) return assigned(EVERYWHERE, stations[0]);
  if (unplaced.length < (stations ? 1 : chosen.length)) return chosen;
  const remedy = `Choose one station for the whole route, or one for each of some waypoints: --stations ALPHA=${unplaced[0].id}.`;
  throw inputError('unknown-station', `Where station ${unplaced[0].id} lies is not known.`, remedy, { file });
}
