/** A state vector as a receiver decodes it from 1090ES airborne position and velocity messages. */
import { DEG_PER_RAD, RAD_PER_DEG, wrap180, wrap360 } from '../math/angles.js';
import { CPR_STEPS, type CprFormat, latitudeZoneDeg, longitudeZoneDeg } from '../physics/cpr.js';
import type { StateVector } from '../physics/state-vector.js';

/** Above this, altitude goes in the 100 ft code. */
const MAX_25_FT_ALTITUDE_FT = 50175;

function toStep(value: number, step: number): number {
  // Adding 0 turns -0 into 0.
  return Math.round(value / step) * step + 0;
}

/** Position to about 5 m, altitude to 25 ft, east and north velocity to 1 kt, vertical rate to 64 ft/min. */
export function quantise(state: StateVector, format: CprFormat): StateVector {
  const latDeg = toStep(state.latDeg, latitudeZoneDeg(format) / CPR_STEPS);
  const eastKt = toStep(state.groundSpeedKt * Math.sin(state.trackDeg * RAD_PER_DEG), 1);
  const northKt = toStep(state.groundSpeedKt * Math.cos(state.trackDeg * RAD_PER_DEG), 1);
  return {
    callsign: state.callsign,
    timeS: state.timeS,
    latDeg,
    lonDeg: wrap180(toStep(state.lonDeg, longitudeZoneDeg(latDeg, format) / CPR_STEPS)),
    altitudeFt: toStep(state.altitudeFt, state.altitudeFt > MAX_25_FT_ALTITUDE_FT ? 100 : 25),
    groundSpeedKt: Math.sqrt(eastKt * eastKt + northKt * northKt),
    trackDeg: wrap360(Math.atan2(eastKt, northKt) * DEG_PER_RAD),
    verticalRateFpm: toStep(state.verticalRateFpm, 64),
  };
}
