/** Settings that name files: `weather.file: gusty.csv`, or `routes.west: { file: other.csv }`. */
import type { Settings } from '../simulation/settings.js';
import { readRoute } from './route-csv.js';
import { readWinds } from './wind-csv.js';

/**
 * The settings with the rows of their route and wind files in place of the names.
 * @param pathOf Finds a file from the name given.
 */
export function readSettingFiles(settings: Settings, pathOf: (name: string) => string): Settings {
  const read = (owner: string, name: string): [key: string, rows: unknown] =>
    owner.startsWith('routes.') ? ['waypoints', readRoute(pathOf(name)).waypoints] : ['winds', readWinds(pathOf(name))];
  const entries = Object.entries(settings).map(([path, value]): [string, unknown] => {
    const [, owner, isFile] = /^(forecast|weather|routes\.[^.]+|events\.\d+)(\.file)?$/.exec(path) ?? [];
    if (owner && isFile && typeof value === 'string') {
      const [key, rows] = read(owner, value);
      return [`${owner}.${key}`, rows];
    }
    const { file, ...rest } = (value ?? {}) as { file?: unknown };
    return [path, owner && typeof file === 'string' ? { ...rest, ...Object.fromEntries([read(owner, file)]) } : value];
  });
  return Object.fromEntries(entries);
}
