import type { SpacingSample } from '../avionics/sample.js';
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
  ['commandedMach', 2],
  ['commandedRateKtPerS', 2],
  ['referenceCasKt', 1],
  ['ownshipDtgNm', 4],
  ['nominalDtgNm', 4],
  ['goalS', 3],
  ['goalNm'],
  ['predictedIntervalS', 3],
  ['predictedIntervalNm', 4],
  ['measuredIntervalS', 3],
  ['measuredIntervalNm', 4],
  ['guidance'],
  ['limit'],
  ['unable'],
];
