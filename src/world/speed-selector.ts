/** The speed that the autoflight aims for: the plan's, or one that the pilot has selected. */
import { clamp } from '../math/interpolate.js';
import { Lookup } from '../math/lookup.js';
import { casToMach, machPerKt, machToCas } from '../physics/airspeed.js';
import { type Envelope, minCasKt } from '../physics/envelope.js';
import { DEFAULT_COMMAND_RATE_KT_PER_S, type SpeedCommand } from '../physics/speed-command.js';
import { S_PER_HOUR } from '../physics/units.js';
import type { Grid } from '../trajectory/grid.js';
import type { Motion } from './motion.js';
import type { ScheduleKeeper } from './schedule-keeper.js';

/** The envelope's low speeds keep a margin to the stall, and a slow pilot may use this much of it. */
const UNDERSPEED_KT = 5;

export class SpeedSelector {
  /** The pilot has been told to fly a speed of someone else's. */
  isManual = false;
  private selected: SpeedCommand | undefined;
  // A selected speed is approached along a ramp.
  private selectedS = NaN;
  private fromSpeed = NaN;
  private ratePerS = NaN;
  private grid!: Grid;
  private planCasKt!: Lookup;
  private planMach!: Lookup;
  private keeper: ScheduleKeeper | undefined;

  /** @param biasKt Added to the plan's speeds. */
  constructor(
    grid: Grid,
    private readonly envelope: Envelope,
    public biasKt: number,
    keeper?: ScheduleKeeper,
  ) {
    this.follow(grid, keeper);
  }

  follow(grid: Grid, keeper?: ScheduleKeeper): void {
    this.grid = grid;
    this.keeper = keeper;
    this.planCasKt = new Lookup(grid.dtgNm, grid.casKt);
    this.planMach = new Lookup(grid.dtgNm, grid.mach);
  }

  /** @param command Undefined returns to the plan. */
  select(command: SpeedCommand | undefined, motion: Motion, atS: number): void {
    this.selected = command;
    if (!command) return;
    const isMach = command.mode === 'mach';
    this.selectedS = atS;
    this.fromSpeed = isMach ? motion.mach : motion.casKt;
    this.ratePerS = (command.rateKtPerS ?? DEFAULT_COMMAND_RATE_KT_PER_S) * (isMach ? machPerKt(motion.altitudeFt) : 1);
  }

  /** The Mach number wanted some seconds from now, within the envelope. */
  machAhead(motion: Motion, aheadS: number): number {
    const { selected, envelope } = this;
    const altitudeFt = motion.altitudeFt + (motion.verticalRateFpm * aheadS) / 60;
    let casKt: number;
    if (selected) {
      const room = this.ratePerS * Math.max(0, motion.timeS + aheadS - this.selectedS);
      const speed = clamp(selected.speed, this.fromSpeed - room, this.fromSpeed + room);
      casKt = selected.mode === 'mach' ? machToCas(speed, altitudeFt) : speed;
    } else {
      const dtgNm = motion.dtgNm - (aheadS === 0 ? 0 : (motion.groundSpeedKt * aheadS) / S_PER_HOUR);
      casKt = this.planCasKt.at(dtgNm);
      if (this.grid.cells[this.planCasKt.index].isMach) casKt = machToCas(this.planMach.at(dtgNm), altitudeFt);
      casKt += this.biasKt;
      if (this.keeper && !this.isManual) casKt += this.keeper.offsetKt(motion);
    }
    casKt = clamp(casKt, minCasKt(envelope, altitudeFt) - UNDERSPEED_KT, envelope.maxCasKt);
    return Math.min(envelope.maxMach, casToMach(casKt, altitudeFt));
  }
}
