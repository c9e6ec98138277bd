import type { Cursor } from '../trajectory/cursor.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import type { Aircraft, AircraftState } from './aircraft.js';

/** Flies its route exactly, as generated in the actual weather. */
export class KinematicAircraft implements Aircraft {
  arrivalS: number | null = null;
  readonly fuelKg = null;
  private readonly cursor: Cursor;

  constructor(
    private readonly callsign: string,
    private readonly trajectory: Trajectory,
    private readonly startS: number,
  ) {
    this.cursor = trajectory.cursor();
  }

  flyTo(timeS: number): AircraftState {
    const endS = this.startS + this.trajectory.durationS;
    if (timeS >= endS) this.arrivalS = endS;
    const ttgS = this.trajectory.durationS - (timeS - this.startS);
    const { dtgNm, altitudeFt, groundSpeedKt, descentFtPerNm, casKt, mach } = this.cursor.seekTtg(ttgS);
    const { path } = this.trajectory.course;
    const { latDeg, lonDeg } = path.positionAt(dtgNm);
    return {
      callsign: this.callsign,
      timeS,
      latDeg,
      lonDeg,
      altitudeFt,
      groundSpeedKt,
      trackDeg: path.trackAt(dtgNm),
      verticalRateFpm: 0 - (descentFtPerNm * groundSpeedKt) / 60,
      casKt,
      mach,
    };
  }
}
