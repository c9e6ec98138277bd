import { buildProcedure, type ProcedureOptions, type ProcedureRoute } from '../planning/procedure/build.js';
import { readAirport } from './arinc424.js';
import { readFixes } from './fix-file.js';

export interface ProcedureRequest extends ProcedureOptions {
  readonly airport: string;
  /** Files with the fixes that the database lacks: CSV, or X-Plane's fix.dat. */
  readonly fixes?: string | readonly string[];
}

/** Joins an arrival and an approach of an ARINC 424 file into a route. */
export function readProcedure(file: string, { airport, fixes = [], ...options }: ProcedureRequest): ProcedureRoute {
  return buildProcedure(readAirport(file, airport), options, [fixes].flat().flatMap(readFixes));
}
