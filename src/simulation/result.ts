/** What a run gives, scored from the truth. A number that the run gave no basis for is null. */

export interface PairResult {
  readonly ownship: string;
  readonly lead: string;
  readonly goalS: number;
  /** The interval between the two crossings of the end, minus the goal. Positive: ownship was late. */
  readonly deliveryErrorS: number | null;
  readonly speedCommands: number;
  readonly speedReversals: number;
  /** The least horizontal distance while both were on their routes. */
  readonly minSeparationNm: number | null;
}

export interface AircraftResult {
  readonly callsign: string;
  /** When it crossed the end of its route. */
  readonly arrivalS: number | null;
  readonly fuelKg: number | null;
}

export interface RunResult {
  readonly seed: number;
  readonly pairs: readonly PairResult[];
  readonly aircraft: readonly AircraftResult[];
  readonly warnings: readonly string[];
}
