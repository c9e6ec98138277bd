/** Turns coded legs into points with their restrictions. What is not a line or an arc between two is left to the joins. */
import { wrap360 } from '../../math/angles.js';
import { destination, GeodesicLeg } from '../../physics/geodesy.js';
import { type Diagnostic, type InputError, inputError, warning } from '../../trajectory/diagnostic.js';
import { legBetween } from '../../trajectory/legs.js';
import { figure } from '../../trajectory/wording.js';
import { type Airport, type CodedLeg, HOLDS, VECTORS } from './airport.js';
import { addNote, type Draft, placeOf, restrict } from './draft.js';
import type { Fixes } from './fixes.js';

const TO_FIX = ['IF', 'TF', 'CF', 'DF', 'RF', 'AF'];
const FROM_FIX = ['FC', 'FM'];
const HEADINGS = [...VECTORS, 'CI', 'VI'];

const REFUSED: Record<string, string | undefined> = {
  HF: 'a hold in lieu of a procedure turn',
  HA: 'a hold to an altitude',
  HM: 'a hold',
  PI: 'a procedure turn',
  CA: 'a course to an altitude',
  FA: 'a course from a fix to an altitude',
  VA: 'a heading to an altitude',
  CD: 'a course to a DME distance',
  FD: 'a course from a fix to a DME distance',
  VD: 'a heading to a DME distance',
  CR: 'a course to a radial',
  VR: 'a heading to a radial',
};

/** Fixes nearer each other than this are one, as a waypoint and the beacon under it are. */
const SAME_FIX_NM = 0.02;

/** Published lengths are rounded to 0.1 NM, and those of old airways to 1 NM. */
const LENGTH_TOLERANCE_NM: Record<string, number | undefined> = { RF: 0.15, TF: 1 };

function describe({ type, fix }: CodedLeg): string {
  return `The ${type} leg${fix && type !== 'VM' ? ` at ${fix.id}` : ''}`;
}

/** @throws InputError for the first leg that cannot be flown. */
export function checkLegTypes(legs: readonly CodedLeg[], skipHolds: boolean): void {
  for (const leg of legs) {
    const isHold = HOLDS.includes(leg.type);
    if ([...TO_FIX, ...FROM_FIX, ...HEADINGS].includes(leg.type) || (isHold && skipHolds)) continue;
    throw inputError(
      'leg-not-flown',
      `${describe(leg)} is ${REFUSED[leg.type] ?? 'of no known type'}, which intrail does not fly.`,
      isHold ? 'Choose another transition, or leave it out with --skip-holds.' : 'Choose another transition.',
      leg.source,
    );
  }
}

export function chainLegs(airport: Airport, legs: readonly CodedLeg[], fixes: Fixes, notes: Diagnostic[]): Draft[] {
  const points: Draft[] = [];
  let heading: Draft['heading'];
  const lacking = (leg: CodedLeg, what: string): InputError =>
    inputError('bad-record', `${describe(leg)} has no ${what}.`, 'Check the record.', leg.source);

  /** A course is measured from its navaid's north, which may be years older than the airport's. */
  const trueCourseDeg = (leg: CodedLeg): number => {
    if (leg.courseDeg === undefined) throw lacking(leg, 'course');
    const navaid = leg.navaid && !leg.type.startsWith('V') ? fixes.find(leg.navaid) : undefined;
    return wrap360(leg.courseDeg + (leg.isTrue ? 0 : (navaid?.variationDeg ?? airport.variationDeg)));
  };

  const reach = (leg: CodedLeg): Draft => {
    if (!leg.fix) throw lacking(leg, 'fix');
    const [fix, last] = [fixes.find(leg.fix)!, points.at(-1)];
    if (last && !heading && new GeodesicLeg(last, fix).lengthNm < SAME_FIX_NM) return last;
    const point: Draft = { id: leg.fix.id, ...placeOf(fix), source: leg.source, leg, heading };
    heading = undefined;
    if (fixes.isSupplied(leg.fix)) addNote(point, 'position supplied');
    if (leg.type === 'CF') point.courseDeg = trueCourseDeg(leg);
    if (last && (leg.type === 'RF' || leg.type === 'AF')) {
      const name = leg.type === 'RF' ? leg.centre : leg.navaid;
      if (!name || !leg.turn) throw lacking(leg, name ? 'turn direction' : 'centre');
      const centre = fixes.find(name)!;
      point.arc = { ...placeOf((leg.type === 'AF' && centre.dme) || centre), turn: leg.turn };
    }
    if (last && !point.heading) checkLength(last, point, leg, notes);
    points.push(point);
    return point;
  };

  for (const leg of legs) {
    if (HOLDS.includes(leg.type)) {
      reach(leg).flyOver = undefined;
      const message = `${describe(leg)}, ${REFUSED[leg.type]}, is left out.`;
      notes.push(warning('hold-skipped', message, 'The route goes on without it.', leg.source));
      continue;
    }
    if (TO_FIX.includes(leg.type)) {
      const point = reach(leg);
      point.flyOver ||= leg.flyOver || undefined;
      if (leg.role === 'final-approach') point.final = leg;
      restrict(point, leg.glideSlopeFt === undefined ? leg : { minCasKt: leg.minCasKt, maxCasKt: leg.maxCasKt });
      continue;
    }
    const from = FROM_FIX.includes(leg.type) ? reach(leg) : points.at(-1);
    if (!from) throw lacking(leg, 'fix before it');
    if (heading) {
      const message = `${describe(leg)} follows a ${heading.leg.type} leg, so it starts at no known place.`;
      throw inputError('leg-not-flown', message, 'Choose another transition.', leg.source);
    }
    if (HEADINGS.includes(leg.type)) {
      heading = { leg, trueDeg: trueCourseDeg(leg) };
      continue;
    }
    if (!leg.distanceNm) throw lacking(leg, 'distance');
    const end = placeOf(destination(from, trueCourseDeg(leg), leg.distanceNm));
    points.push({ id: `${from.id}-0`, ...end, source: leg.source, leg, note: 'end of an FC leg' });
    restrict(points.at(-1)!, leg);
  }
  return points;
}

/** A length that is off shows a fix in the wrong place. */
function checkLength(from: Draft, to: Draft, leg: CodedLeg, notes: Diagnostic[]): void {
  const { lengthNm } = legBetween(from, to);
  if (!leg.distanceNm || !(Math.abs(lengthNm - leg.distanceNm) > (LENGTH_TOLERANCE_NM[leg.type] ?? NaN))) return;
  const message = `The ${leg.type} leg from ${from.id} to ${to.id} is ${figure(lengthNm, 2)} NM long, but is published as ${figure(leg.distanceNm, 1)} NM.`;
  notes.push(warning('length-differs', message, 'Check the positions of both fixes.', leg.source));
}
