/** Picks the segments of an arrival, and strings their legs together. */
import { suggest } from '../../math/spelling.js';
import { type Diagnostic, inputError, warning } from '../../trajectory/diagnostic.js';
import {
  type Airport,
  type Approach,
  type CodedLeg,
  HOLDS,
  isSameFix,
  runwayOf,
  type Segments,
  VECTORS,
} from './airport.js';

export interface Choice {
  readonly star: string;
  /** The en-route transition. Default: none. */
  readonly transition?: string;
  /** The runway transition. Default: the one for the approach's runway. */
  readonly runway?: string | number;
  readonly approach: string;
  /** The approach transition, or `none`. Default: the last that starts on the STAR, or else none. */
  readonly via?: string;
  /** Leave out holds and procedure turns, instead of refusing them. */
  readonly skipHolds?: boolean;
}

export interface Chosen {
  /** With the defaults filled in. */
  readonly choice: Choice;
  readonly legs: readonly CodedLeg[];
}

function pick<T>(
  airport: Airport,
  named: ReadonlyMap<string, T>,
  given: string,
  owner: string,
  what: string,
): [string, T] {
  const name = given.trim().toUpperCase();
  if (named.has(name)) return [name, named.get(name)!];
  const names = [...named.keys()];
  const remedy = names.length > 0 ? suggest(name, names) : 'It has none in this file.';
  throw inputError('unknown-procedure', `${owner} has no ${what} ${name}.`, remedy, { file: airport.source.file });
}

/** The segment that serves a runway: its own, that of its parallels (RW16B), or that of all. */
function serving(segments: Segments, runway: string | undefined): string | undefined {
  const names = runway === undefined ? ['ALL'] : [`RW${runway}`, `RW${runway.slice(0, 2)}B`, 'ALL'];
  return names.find((name) => segments.has(name));
}

export function chooseLegs(airport: Airport, given: Choice, notes: Diagnostic[]): Chosen {
  const [starId, star] = pick(airport, airport.stars, given.star, airport.id, 'STAR');
  const [approachId, approach] = pick(airport, airport.approaches, given.approach, airport.id, 'approach');
  if (star.fault ?? approach.fault) throw star.fault ?? approach.fault;
  const { file } = airport.source;
  const runway =
    given.runway
      ?.toString()
      .trim()
      .toUpperCase()
      .replace(/^RW/, '')
      .replace(/^\d(?!\d)/, '0$&') ?? runwayOf(approachId);
  const own = star.runways.size > 0 ? star.runways : star.common;
  if (own.size > 0 && serving(own, runway) === undefined) {
    const why = runway === undefined ? `${approachId} is a circling approach` : `not to runway ${runway}`;
    const message = `${starId} leads to ${[...own.keys()].join(', ')}, ${runway === undefined ? 'and' : 'but'} ${why}.`;
    throw inputError('runway-not-served', message, 'Choose another STAR, or one of those with --runway.', { file });
  }
  const [transition, entry = []] =
    given.transition === undefined
      ? []
      : pick(airport, star.transitions, given.transition, starId, 'en-route transition');
  const partOf = (segments: Segments): readonly CodedLeg[] => segments.get(serving(segments, runway) ?? '') ?? [];
  const arrival = [partOf(star.common), partOf(star.runways)].reduce((legs, next) => splice(legs, next, notes), entry);
  if (arrival.length === 0) {
    const remedy = `Choose one with --transition: ${[...star.transitions.keys()].join(', ')}.`;
    throw inputError('unknown-procedure', `${starId} is made of en-route transitions alone.`, remedy, { file });
  }

  const wanted = given.via ?? defaultVia(arrival, approach, given.skipHolds);
  const [via, initial] =
    wanted === undefined || wanted.toLowerCase() === 'none'
      ? []
      : pick(airport, approach.transitions, wanted, approachId, 'transition');
  if (approach.final.at(-1)?.role !== 'missed-approach') {
    const message = `${approachId} has no final segment that ends at a missed approach point.`;
    const source = approach.final.at(-1)?.source ?? { file };
    throw inputError('procedure-incomplete', message, 'Check that the file is whole.', source);
  }
  const legs = splice(arrival, initial ? splice(initial, approach.final, notes, true) : approach.final, notes);
  return {
    choice: { star: starId, transition, runway: serving(star.runways, runway), approach: approachId, via },
    legs,
  };
}

function lastIndexOf(legs: readonly CodedLeg[], { fix }: CodedLeg): number {
  return legs.findLastIndex((leg) => !VECTORS.includes(leg.type) && isSameFix(leg.fix, fix));
}

function defaultVia(
  arrival: readonly CodedLeg[],
  { transitions, final }: Approach,
  skipHolds = false,
): string | undefined {
  let best: { name?: string; index: number } = { index: final.length > 0 ? lastIndexOf(arrival, final[0]) : -1 };
  for (const [name, legs] of transitions) {
    const index = lastIndexOf(arrival, legs[0]);
    if (index > best.index && (skipHolds || !legs.some(({ type }) => HOLDS.includes(type)))) best = { name, index };
  }
  return best.name;
}

/**
 * One segment after another. Where they overlap, the first is left at the fix where the second starts, or else the
 * second is joined at the fix where the first ends.
 * @param mayJoinFinal At the final approach fix itself.
 */
function splice(
  legs: readonly CodedLeg[],
  next: readonly CodedLeg[],
  notes: Diagnostic[],
  mayJoinFinal = false,
): readonly CodedLeg[] {
  if (legs.length === 0 || next.length === 0) return [...legs, ...next];
  const leaveOut = (left: readonly CodedLeg[], where: string, why: string): void => {
    if (left.length === 0) return;
    const names = left.map(({ type, fix }) =>
      VECTORS.includes(type) ? `the vector (${type})` : (fix?.id ?? `a ${type} leg`),
    );
    const message = `The route leaves out ${names.join(', ')} ${where}, since ${why}.`;
    notes.push(warning('legs-left-out', message, 'Another approach transition (--via) may keep more.', left[0].source));
  };
  const leaving = lastIndexOf(legs, next[0]);
  if (leaving >= 0) {
    leaveOut(legs.slice(leaving + 1), `after ${next[0].fix!.id}`, 'the next segment starts there');
    return [...legs.slice(0, leaving + 1), ...next];
  }
  const last = legs[legs.length - 1];
  const joining = next.findIndex(({ fix }) => isSameFix(fix, last.fix));
  const final = next.findIndex(({ role }) => role !== undefined);
  const isInTime = final < 0 || joining < final || (mayJoinFinal && joining === final);
  if (joining < 0 || !isInTime || [...VECTORS, ...HOLDS].includes(last.type)) return [...legs, ...next];
  leaveOut(next.slice(0, joining), `before ${last.fix!.id}`, 'the segment before ends there');
  return [...legs, { ...next[joining], type: 'IF' }, ...next.slice(joining + 1)];
}
