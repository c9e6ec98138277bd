/** A user's laws are code, so they are never stored or sent: each machine loads its own copy, and it has to match. */
import { loadLaws } from '../formats/laws-module.js';
import { MEGABYTE, readText } from '../formats/text-file.js';
import type { Laws } from '../simulation/cockpit.js';
import { inputError } from '../trajectory/diagnostic.js';
import { type Experiment, sha256 } from './experiment.js';

export function lawsEntry(file: string): NonNullable<Experiment['laws']> {
  return { file, sha256: sha256(readText(file, 16 * MEGABYTE).replaceAll('\r\n', '\n')) };
}

/** @param file This machine's copy. */
export async function lawsFor({ laws }: Experiment, file: string | undefined): Promise<Laws> {
  if (!laws) return {};
  if (file === undefined || lawsEntry(file).sha256 !== laws.sha256) {
    const message = `The experiment uses the laws of ${laws.file}${file === undefined ? '' : `, and ${file} differs from that`}.`;
    throw inputError('other-laws', message, 'Give an exact copy of that module with --laws.');
  }
  return loadLaws(file);
}
