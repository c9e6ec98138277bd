/** The report's two equations, and the conditions under which they mean something. */
import type { StateVector } from '../physics/state-vector.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { Target, type TargetStatus, type TrackingLimits } from './target.js';

/**
 * - `valid`: both aircraft have a TTG.
 * - `waiting`: the lead has not been heard yet.
 * - `stale`: the last state vector of one of them is too old.
 * - `off-path`: one of them is too far from its trajectory.
 * - `finished`: ownship has crossed the end.
 */
export type SpacingStatus = TargetStatus;

/** A number that has no basis is null. */
export interface SpacingSample {
  readonly timeS: number;
  readonly ownship: string;
  readonly lead: string;
  readonly status: SpacingStatus;
  readonly ownshipTtgS: number | null;
  readonly leadTtgS: number | null;
  /** Goal + lead TTG. */
  readonly nominalSpacingS: number | null;
  /** Ownship TTG − nominal spacing time. Positive: ownship is late. */
  readonly spacingErrorS: number | null;
  readonly commandedCasKt: number | null;
}

export interface SpacingSetup {
  readonly ownship: { readonly callsign: string; readonly trajectory: Trajectory };
  readonly lead: { readonly callsign: string; readonly trajectory: Trajectory };
  /** The time wanted between the lead crossing the end of its route and ownship crossing the end of its own. */
  readonly goalS: number;
  readonly limits?: Partial<TrackingLimits>;
}

/** Turns the state vectors of an ownship and its lead into spacing samples. */
export class SpacingMonitor {
  private readonly ownship: Target;
  private readonly lead: Target;

  constructor(private readonly setup: SpacingSetup) {
    this.ownship = new Target(setup.ownship.trajectory, setup.limits ?? {});
    this.lead = new Target(setup.lead.trajectory, setup.limits ?? {});
  }

  /** Takes a state vector of either aircraft, and ignores those of any other. */
  receive(state: StateVector): void {
    if (state.callsign === this.setup.ownship.callsign) this.ownship.receive(state);
    else if (state.callsign === this.setup.lead.callsign) this.lead.receive(state);
  }

  sampleAt(timeS: number): SpacingSample {
    const ownshipTtgS = this.ownship.ttgAt(timeS);
    const leadTtgS = this.lead.ttgAt(timeS);
    const status = pairStatus(this.ownship.statusAt(timeS), this.lead.statusAt(timeS));
    const nominalSpacingS = status === 'valid' ? this.setup.goalS + leadTtgS! : null;
    return {
      timeS,
      ownship: this.setup.ownship.callsign,
      lead: this.setup.lead.callsign,
      status,
      ownshipTtgS,
      leadTtgS,
      nominalSpacingS,
      spacingErrorS: nominalSpacingS === null ? null : ownshipTtgS! - nominalSpacingS,
      commandedCasKt: null,
    };
  }
}

function pairStatus(ownship: TargetStatus, lead: TargetStatus): SpacingStatus {
  if (ownship !== 'valid') return ownship;
  return lead === 'finished' ? 'valid' : lead;
}
