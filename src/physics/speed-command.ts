import type { SpeedMode } from './airspeed.js';

/** A speed shown to the pilot. */
export interface SpeedCommand {
  readonly mode: SpeedMode;
  /** Knots of CAS, or Mach. */
  readonly speed: number;
  /** How fast to change to it. Default: 1 kt/s, or as near to that as the aircraft can. */
  readonly rateKtPerS?: number;
}

export const DEFAULT_COMMAND_RATE_KT_PER_S = 1;
