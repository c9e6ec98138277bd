/** Watches the true distances between aircraft: each to its lead, and to whichever others come near. */
import { clamp, lerp } from '../math/interpolate.js';
import { sharedLengthNm } from '../trajectory/shared-path.js';
import type { Fleet } from './fleet.js';
import type { Flight } from './flight.js';
import type { SeparationLoss } from './result.js';

/** Relative motion is taken as straight in between, which is good to 0.01 NM even in a turn. */
const CHECK_EVERY_S = 4;
const SEARCH_EVERY_S = 32;

/** Two jets closing head on in a jet stream cover this between searches. */
const CLOSING_NM = 11;

/** In a crowd, each aircraft is watched against this many of its nearest neighbours. */
const MAX_NEIGHBOURS = 4;

/** Altitude keeping is not perfect, and 1,000 ft planned is 1,000 ft. */
const LEVEL_TOLERANCE_FT = 100;

const ON_PATH_NM = 0.5;

type Loss = { -readonly [key in keyof SeparationLoss]: SeparationLoss[key] };

class Encounter {
  loss: Loss | undefined;
  // From `a` to `b`, at the last check.
  private timeS = NaN;
  private x = NaN;
  private y = NaN;
  private z = NaN;
  private upFt = NaN;
  private sharedNm: number | undefined;

  constructor(
    readonly a: Flight,
    readonly b: Flight,
    private readonly fleet: Fleet,
  ) {}

  /** @returns Whether it is the first loss between the two. */
  check(timeS: number, widestNm: number): boolean {
    const { a, b, x, y, z, upFt, timeS: beforeS } = this;
    this.timeS = timeS;
    this.x = b.place.x - a.place.x;
    this.y = b.place.y - a.place.y;
    this.z = b.place.z - a.place.z;
    this.upFt = b.aircraft.motion.altitudeFt - a.aircraft.motion.altitudeFt;
    const untilS = Math.min(timeS, a.aircraft.arrivalS ?? Infinity, b.aircraft.arrivalS ?? Infinity);
    if (!(timeS - beforeS <= CHECK_EVERY_S)) {
      return untilS === timeS && this.judge(Math.hypot(this.x, this.y, this.z), this.upFt, timeS, widestNm);
    }
    if (untilS <= beforeS) return false;
    const dx = this.x - x;
    const dy = this.y - y;
    const dz = this.z - z;
    const nearest = -(x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz);
    const at = clamp(nearest || 0, 0, (untilS - beforeS) / (timeS - beforeS));
    const distanceNm = Math.sqrt((x + at * dx) ** 2 + (y + at * dy) ** 2 + (z + at * dz) ** 2);
    return this.judge(distanceNm, lerp(upFt, this.upFt, at), lerp(beforeS, timeS, at), widestNm);
  }

  private judge(distanceNm: number, upFt: number, timeS: number, widestNm: number): boolean {
    const { a, b } = this;
    if (a.lead === b) a.minSeparationNm = Math.min(a.minSeparationNm ?? Infinity, distanceNm);
    if (b.lead === a) b.minSeparationNm = Math.min(b.minSeparationNm ?? Infinity, distanceNm);
    if (distanceNm >= widestNm) return false;
    const { horizontalNm, verticalFt } = this.fleet.scenario.separation;
    const isAhead = a.aircraft.motion.dtgNm <= b.aircraft.motion.dtgNm;
    const ahead = isAhead ? a : b;
    const behind = isAhead ? b : a;
    const inTrailNm = this.fleet.minimumNm(ahead.member, behind.member);
    if (distanceNm >= inTrailNm) return false;
    this.sharedNm ??= sharedLengthNm(a.member.trajectory, b.member.trajectory);
    const isInTrail = [a, b].every(
      ({ aircraft: { motion } }) => motion.dtgNm <= this.sharedNm! && Math.abs(motion.crossTrackNm) < ON_PATH_NM,
    );
    if (!isInTrail && (distanceNm >= horizontalNm || Math.abs(upFt) >= verticalFt - LEVEL_TOLERANCE_FT)) return false;
    const requiredNm = isInTrail ? inTrailNm : horizontalNm;
    const isFirst = !this.loss;
    const loss = (this.loss ??= {
      ahead: ahead.callsign,
      behind: behind.callsign,
      fromS: timeS,
      toS: timeS,
      minNm: distanceNm,
      requiredNm,
    });
    loss.toS = timeS;
    if (distanceNm < loss.minNm) [loss.minNm, loss.requiredNm] = [distanceNm, requiredNm];
    return isFirst;
  }
}

export class SeparationWatch {
  /** One for each pair that lost separation, from the first loss to the last. */
  readonly losses: SeparationLoss[] = [];
  /** No minimum is wider than this. */
  private readonly widestNm: number;
  private watched = new Map<number, Encounter>();
  private readonly lost = new Map<number, Encounter>();

  constructor(private readonly fleet: Fleet) {
    const kinds = [...new Map(fleet.members.map((member) => [member.type.wake, member])).values()];
    this.widestNm = Math.max(...kinds.flatMap((lead) => kinds.map((follower) => fleet.minimumNm(lead, follower))));
  }

  /** @param hasChanged An aircraft has just started or arrived, or has a new lead. */
  update(
    flights: readonly Flight[],
    timeS: number,
    hasChanged: { readonly started: boolean; readonly arrived: boolean },
  ): void {
    if (timeS % CHECK_EVERY_S !== 0 && !hasChanged.started && !hasChanged.arrived) return;
    for (const flight of flights) flight.place.set(flight.aircraft.motion);
    if (timeS % SEARCH_EVERY_S === 0 || hasChanged.started) this.search(flights);
    for (const [key, encounter] of this.watched) {
      if (encounter.check(timeS, this.widestNm)) {
        this.losses.push(encounter.loss!);
        this.lost.set(key, encounter);
      }
      if (encounter.a.aircraft.isDone || encounter.b.aircraft.isDone) this.watched.delete(key);
    }
  }

  /** Sweeps along an axis that no usual route is square to. */
  private search(flights: readonly Flight[]): void {
    const { watched, lost, fleet } = this;
    const found = new Map<number, Encounter>();
    const watch = (a: Flight, b: Flight): void => {
      const key =
        Math.min(a.member.index, b.member.index) * fleet.members.length + Math.max(a.member.index, b.member.index);
      if (!found.has(key)) found.set(key, watched.get(key) ?? lost.get(key) ?? new Encounter(a, b, fleet));
    };
    const reachNm = this.widestNm + CLOSING_NM;
    const sorted = flights
      .map((flight) => ({ flight, alongNm: 0.48 * flight.place.x + 0.6 * flight.place.y + 0.64 * flight.place.z }))
      .sort((a, b) => a.alongNm - b.alongNm);
    const flying = new Set(flights);
    sorted.forEach(({ flight, alongNm }, i) => {
      if (flight.lead && flying.has(flight.lead)) watch(flight.lead, flight);
      const near: { other: Flight; distanceNm: number }[] = [];
      let withinNm = reachNm;
      for (let k = i + 1; k < sorted.length && sorted[k].alongNm - alongNm < withinNm; k++) {
        const distanceNm = flight.place.distanceNm(sorted[k].flight.place);
        if (distanceNm >= withinNm) continue;
        near.push({ other: sorted[k].flight, distanceNm });
        if (near.length <= MAX_NEIGHBOURS) continue;
        near.sort((a, b) => a.distanceNm - b.distanceNm).pop();
        withinNm = near[MAX_NEIGHBOURS - 1].distanceNm;
      }
      for (const { other } of near) watch(flight, other);
    });
    this.watched = found;
  }
}
