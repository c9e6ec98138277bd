/** Scenario files, and the route and wind files that they name. */
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import type { AircraftType } from '../physics/aircraft-type.js';
import { lawOf, type Laws } from '../simulation/cockpit.js';
import { Fleet } from '../simulation/fleet.js';
import { Planner } from '../simulation/planner.js';
import { checkScenario } from '../simulation/scenario.js';
import { type Scenario, scenarioSchema } from '../simulation/scenario-schema.js';
import { blaming, checkVary, drawScenario } from '../simulation/settings.js';
import { completeType } from '../simulation/types.js';
import { nameOf, type Path, validate } from '../simulation/validation.js';
import { typeEntry } from '../simulation/world-schema.js';
import { inputError } from '../trajectory/diagnostic.js';
import { readDocument } from './document.js';
import { readRoute } from './route-csv.js';
import { readWinds } from './wind-csv.js';

/** The scenario with the rows of its files read into it, so that it stands alone. */
export function readScenario(file: string): Scenario {
  return readScenarioFiles(file).scenario;
}

/** As {@link readScenario}, with the paths of all the files that were read. */
export function readScenarioFiles(file: string): {
  scenario: Scenario;
  files: string[];
  checkLaws: (laws: Laws) => void;
} {
  const { value, locate } = readDocument(file);
  if (typeof value === 'object' && value !== null && 'scenario' in value && 'runs' in value) {
    throw inputError(
      'not-a-scenario',
      'This is an experiment, not a scenario.',
      `Run: intrail experiment ${file} --out FOLDER`,
      { file },
    );
  }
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
    Object.assign(part, { [key]: open(part.file, read, path) });
    delete part.file;
  }

  function open<Content>(name: string, read: (file: string) => Content, path: Path): Content {
    files.push(besides(file, name));
    return blaming(locate, [...path, 'file'], () => read(files.at(-1)!));
  }

  for (const [name, route] of Object.entries(scenario.routes)) {
    route.waypoints &&= route.waypoints.map((one, i) => ({ source: locate(['routes', name, 'waypoints', i]), ...one }));
    resolve(route, 'waypoints', (path) => readRoute(path).waypoints, ['routes', name]);
  }
  for (const key of ['forecast', 'weather'] as const) {
    if (scenario[key]) resolve(scenario[key], 'winds', readWinds, [key]);
  }
  scenario.events?.forEach(
    (event, i) => event.event === 'forecast' && resolve(event, 'winds', readWinds, ['events', i]),
  );
  for (const [name, { file: typeFile, ...own }] of Object.entries(scenario.types ?? {})) {
    if (typeFile !== undefined) scenario.types![name] = { ...open(typeFile, readType, ['types', name]), ...own };
  }
  checkVary(scenario, scenario.vary ?? {}, locate);
  // Only here are the lines known, so the faults that need trajectories are looked for here too.
  const fleet = new Fleet(drawScenario(scenario).scenario, new Planner(), locate);
  return {
    scenario,
    files,
    checkLaws: (laws) => fleet.members.forEach((one) => one.spec.spacing && lawOf(one, scenario, laws, locate)),
  };
}

/** A path that a file gives relative to itself, in either kind of slash. */
export function besides(file: string, path: string): string {
  const named = path.replaceAll('\\', '/');
  return isAbsolute(named) ? named : join(dirname(file), named);
}

function readType(file: string): AircraftType {
  const { value, locate } = readDocument(file);
  return completeType(validate(typeEntry.omit({ file: true }), value, locate), locate, []);
}

/** For editors. Draft 7 is the one that they all read. */
export function scenarioJsonSchema(): object {
  return z.toJSONSchema(scenarioSchema, { io: 'input', target: 'draft-7' });
}
