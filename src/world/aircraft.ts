import type { StateVector } from '../physics/state-vector.js';

/** The truth about an aircraft at one time. */
export interface AircraftState extends StateVector {
  readonly casKt: number;
  readonly mach: number;
}

/** A model of flight along a route. */
export interface Aircraft {
  /** When it crossed the end of its route, to a fraction of a step. Null until it has. */
  readonly arrivalS: number | null;
  /** Burnt so far, up to the end of the route. Null for a model without engines. */
  readonly fuelKg: number | null;
  /** Times must not decrease, nor lie before the aircraft's start. */
  flyTo(timeS: number): AircraftState;
}
