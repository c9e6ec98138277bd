import type { SpacingSample } from '../avionics/spacing.js';
import type { CsvColumn } from './csv-writer.js';

/** New columns go at the end: scripts may count them. */
export const SAMPLE_COLUMNS: readonly CsvColumn<SpacingSample>[] = [
  ['timeS'],
  ['ownship'],
  ['lead'],
  ['status'],
  ['ownshipTtgS', 3],
  ['leadTtgS', 3],
  ['nominalSpacingS', 3],
  ['spacingErrorS', 3],
  ['commandedCasKt', 1],
];
