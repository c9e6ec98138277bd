/** Scenario files, and the route and wind files that they name. */
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { checkScenario } from '../simulation/scenario.js';
import { type Scenario, scenarioSchema } from '../simulation/scenario-schema.js';
import { nameOf, type Path } from '../simulation/validation.js';
import { InputError, inputError } from '../trajectory/diagnostic.js';
import { readDocument } from './document.js';
import { readRoute } from './route-csv.js';
import { readWinds } from './wind-csv.js';

/** The scenario with the rows of its files read into it, so that it stands alone. */
export function readScenario(file: string): Scenario {
  return readScenarioFiles(file).scenario;
}

/** As {@link readScenario}, with the paths of all the files that were read. */
export function readScenarioFiles(file: string): { scenario: Scenario; files: string[] } {
  const { value, locate } = readDocument(file);
  const scenario = checkScenario(value, locate);
  const files = [file];

  /** Replaces a part's `file` by its content, under `key`. */
  function resolve<Key extends string, Content>(
    part: { file?: string } & { [key in Key]?: Content },
    key: Key,
    read: (file: string) => Content,
    path: Path,
  ): void {
    const hasFile = part.file !== undefined;
    if (hasFile === (part[key] !== undefined)) {
      const message = `${nameOf(path)} has ${hasFile ? 'both file and' : 'neither file nor'} ${key}.`;
      throw inputError('invalid-value', message, 'Give one of them.', locate(path));
    }
    if (part.file === undefined) return;
    const named = part.file.replaceAll('\\', '/');
    files.push(isAbsolute(named) ? named : join(dirname(file), named));
    try {
      Object.assign(part, { [key]: read(files.at(-1)!) });
      delete part.file;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        error.diagnostics.map((one) => ({ ...one, source: one.source ?? locate([...path, 'file']) })),
      );
    }
  }

  for (const [name, route] of Object.entries(scenario.routes)) {
    route.waypoints &&= route.waypoints.map((one, i) => ({ source: locate(['routes', name, 'waypoints', i]), ...one }));
    resolve(route, 'waypoints', (path) => readRoute(path).waypoints, ['routes', name]);
  }
  for (const key of ['forecast', 'weather'] as const) {
    if (scenario[key]) resolve(scenario[key], 'winds', readWinds, [key]);
  }
  return { scenario, files };
}

/** For editors. Draft 7 is the one that they all read. */
export function scenarioJsonSchema(): object {
  return z.toJSONSchema(scenarioSchema, { io: 'input', target: 'draft-7' });
}
