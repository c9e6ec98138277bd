/** A scenario's aircraft, each with its type, its mass, its plan and its start. */
import { pointDtgNm } from '../avionics/clearance.js';
import type { AircraftType } from '../physics/aircraft-type.js';
import { type Envelope, envelopeOf } from '../physics/envelope.js';
import { inTrailMinimumNm } from '../physics/wake.js';
import type { Diagnostic } from '../trajectory/diagnostic.js';
import type { Route } from '../trajectory/route.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import type { AnnouncerSettings } from '../world/announcer.js';
import type { Passage } from '../world/recorded-aircraft.js';
import { checkFleet } from './check-fleet.js';
import { withOptimizedRoutes } from './optimized-routes.js';
import type { Planner } from './planner.js';
import type { AircraftSpec, Scenario } from './scenario-schema.js';
import { blaming } from './settings.js';
import { typesOf } from './types.js';
import { type Locate, NOWHERE } from './validation.js';

export interface Member {
  readonly spec: AircraftSpec;
  readonly index: number;
  readonly type: AircraftType;
  readonly massKg: number;
  readonly envelope: Envelope;
  /** What it flies by at first: its route in the first forecast, unless its intent is made in the weather. */
  readonly trajectory: Trajectory;
  /** Only of an aircraft that announces its plan. */
  readonly intent?: AnnouncerSettings;
  /** Only of a recorded flight. */
  readonly passage?: Passage;
}

/** A route that an aircraft was given in flight. It is plain data, so that a recording can hold it. */
export interface RouteChange {
  readonly event: 'route';
  readonly atS: number;
  readonly aircraft: string;
  readonly description: string;
  readonly route: Route;
}

export class Fleet {
  /** In the order that they were made, by the names that they go by. */
  readonly changes = new Map<string, RouteChange>();
  /** The name of each aircraft's last. */
  private readonly changed = new Map<string, string>();
  readonly scenario: Scenario;
  readonly members: readonly Member[];
  readonly warnings: readonly Diagnostic[];
  private readonly byCallsign: ReadonlyMap<string, Member>;
  /** Starts before any delay. */
  private readonly slotsS = new Map<Member, number>();

  /** @param given Checked, and with its draws made. */
  constructor(
    given: Scenario,
    readonly planner: Planner,
    locate: Locate = NOWHERE,
  ) {
    const scenario = (this.scenario = withOptimizedRoutes(given, planner, locate));
    const warnings = planner.check(scenario);
    const types = typesOf(scenario, locate);
    this.members = scenario.aircraft.map((spec, index) => {
      const type = types.get(spec.type)!;
      const massKg = (spec.massKg ?? type.massKg) * (spec.massFactor ?? 1);
      const envelope = envelopeOf(type, massKg);
      const trajectory = this.flownOf({ spec, envelope });
      const { track } = spec;
      const passage =
        track === undefined
          ? undefined
          : blaming(locate, ['aircraft', index, 'track'], () =>
              planner.passage(scenario, track, spec.route, trajectory),
            );
      return { spec, index, type, massKg, envelope, trajectory, passage, intent: intentOf(spec, scenario) };
    });
    this.byCallsign = new Map(this.members.map((member) => [member.spec.callsign, member]));
    this.warnings = [...warnings, ...checkFleet(this, locate)];
  }

  get(callsign: string): Member {
    return this.byCallsign.get(callsign)!;
  }

  /**
   * As its follower knows it, from the clearance.
   * @param forecast Default: the first.
   */
  trajectoryOf({ spec, envelope }: Pick<Member, 'spec' | 'envelope'>, forecast = this.scenario.forecast): Trajectory {
    // A real aircraft's type is not known, so its route is not fitted to one.
    const fitted = spec.track === undefined ? envelope : undefined;
    const name = this.routeNameOf(spec);
    return this.planner.trajectory(name, this.routeOf(name), forecast, fitted, this.changes.has(name));
  }

  /** What it flies by now. */
  flownOf({ spec, envelope }: Pick<Member, 'spec' | 'envelope'>): Trajectory {
    const [name, winds] = [this.routeNameOf(spec), this.ownWindsOf(spec)];
    return winds === this.scenario.forecast
      ? this.trajectoryOf({ spec, envelope })
      : this.planner.trajectory(name, this.routeOf(name), winds, envelope, true);
  }

  ownWindsOf({ intent }: AircraftSpec): Scenario['forecast'] {
    return (intent?.winds === 'weather' && this.scenario.weather) || this.scenario.forecast;
  }

  /** A route as published, before it is fitted to any aircraft. */
  published(route: string): Trajectory {
    return this.planner.trajectory(
      route,
      this.routeOf(route),
      this.scenario.forecast,
      undefined,
      this.changes.has(route),
    );
  }

  /** From now on, every trajectory of the aircraft is of its new route. */
  change(change: RouteChange): void {
    let name = `${change.aircraft} at ${change.atS} s`;
    while (this.changes.has(name) || Object.hasOwn(this.scenario.routes, name)) name += "'";
    this.changes.set(name, change);
    this.changed.set(change.aircraft, name);
  }

  routeNameOf({ callsign, route }: AircraftSpec): string {
    return this.changed.get(callsign) ?? route;
  }

  routeOf(name: string): Scenario['routes'][string] {
    return this.changes.get(name)?.route ?? this.scenario.routes[name];
  }

  minimumNm(lead: Member, follower: Member): number {
    return inTrailMinimumNm(this.scenario.separation, lead.type.wake, follower.type.wake);
  }

  startS(member: Member): number {
    const unplaced: Member[] = [];
    for (let next: Member | undefined = member; next && !this.slotsS.has(next);) {
      unplaced.push(next);
      const { startS, spacing }: AircraftSpec = next.spec;
      next = startS === undefined && spacing?.lead !== undefined ? this.get(spacing.lead) : undefined;
    }
    for (const one of unplaced.reverse()) this.slotsS.set(one, one.spec.startS ?? this.slotOnGoalS(one));
    return this.slotsS.get(member)! + joinsAfterS(member) + (member.spec.delayS ?? 0);
  }

  /** The start that gives an ownship its initial error, if it and its lead fly their plans. */
  private slotOnGoalS(member: Member): number {
    const {
      spec: { spacing },
      trajectory,
      passage,
    } = member;
    if (passage) {
      // Recorded flights keep their times to the first of them.
      const first = this.members.find((one) => one.passage)!;
      const firstS = (first.spec.startS ?? 0) + joinsAfterS(first);
      return firstS + passage.joinedS - first.passage!.joinedS - joinsAfterS(member);
    }
    if (!spacing) return this.scenario.routes[member.spec.route].plan?.points![0].timeS ?? 0;
    const { point, goalS = 0, goalNm = 0, initialErrorS = 0 } = spacing;
    const untilS = (plan: Trajectory, beforeNm = 0): number =>
      plan.durationS - plan.cursor(pointDtgNm(plan, point) + beforeNm).ttgS;
    const lead = spacing.lead === undefined ? undefined : this.get(spacing.lead);
    const dueS = lead ? this.slotsS.get(lead)! + untilS(lead.trajectory) + goalS : spacing.rtaS!;
    return dueS + initialErrorS - untilS(trajectory, goalNm);
  }
}

/** An aircraft that flies a plan announces it, unless it is a recorded flight. */
function intentOf(
  { intent, route, track, spacing }: AircraftSpec,
  { routes }: Scenario,
): AnnouncerSettings | undefined {
  if (!intent && !(routes[route].plan && track === undefined)) return undefined;
  const isGuided = spacing !== undefined && spacing.law !== 'none';
  const { points = 'all', everyS = 10, keep = isGuided ? 'renew' : 'conform', tolerances = {} } = intent ?? {};
  return { points, everyS, keep, tolerances };
}

/** A recorded flight appears where it joins its route, as long after its start as the plan takes to get there. */
function joinsAfterS({ passage, trajectory }: Member): number {
  return passage ? trajectory.durationS - trajectory.cursor(passage.placesNm[0]).ttgS : 0;
}
