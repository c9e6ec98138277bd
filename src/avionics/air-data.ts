import { cosDeg, sinDeg } from '../math/angles.js';
import { machToCas } from '../physics/airspeed.js';
import { speedOfSoundKt } from '../physics/atmosphere.js';
import type { OwnshipData } from '../physics/state-vector.js';

/** The CAS that gives ownship a ground speed on its present track, in the air that it senses. */
export function casForGroundSpeed(ownship: OwnshipData, groundSpeedKt: number): number {
  const eastKt = groundSpeedKt * sinDeg(ownship.trackDeg) - ownship.windEastKt;
  const northKt = groundSpeedKt * cosDeg(ownship.trackDeg) - ownship.windNorthKt;
  const mach = Math.sqrt(eastKt * eastKt + northKt * northKt) / speedOfSoundKt(ownship.temperatureK);
  return groundSpeedKt > 0 ? machToCas(Math.min(1, mach), ownship.altitudeFt) : 0;
}
