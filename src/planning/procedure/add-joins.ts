/** Lays out what the database leaves to the crew or the controller: vectors, gaps, intercepts and reversals. */
import { RAD_PER_DEG, wrap180 } from '../../math/angles.js';
import { straight, type Stroke, turnTowards } from '../../math/dubins.js';
import { ORIGIN, type Pose, seenFrom } from '../../math/plane.js';
import { MIN_TURN_DEG } from '../../trajectory/corners.js';
import { type Diagnostic, warning } from '../../trajectory/diagnostic.js';
import { figure } from '../../trajectory/wording.js';
import { HOLDS, VECTORS } from './airport.js';
import { addNote, type Draft, restrict, speedLimitAtKt } from './draft.js';
import { Join } from './join.js';

/** The sharpest corner that is left as published, and the sharpest that a gap is bridged with. */
const MAX_CORNER_DEG = 120;
const MAX_BRIDGE_DEG = 90;

/** A CF leg is a straight line from the fix before if it comes in within this of its course, or this near it. */
const ON_COURSE_DEG = 4;
const ON_COURSE_NM = 0.3;
const INTERCEPTS_DEG = [30, 45, 60];

const MIN_STROKE_NM = 0.1;

interface Layout {
  readonly strokes: readonly Stroke[];
  /** The start of a sentence. Undefined for a leg that is flown as it is defined. */
  readonly why?: string;
}

/** On a heading until it meets the course, if it does so well before the fix. */
function intercept(join: Join, lead: Stroke[], start: Pose, course: Pose): Stroke[] | undefined {
  const cutDeg = wrap180(start.trackDeg - course.trackDeg);
  const lineNm = -seenFrom(course, start).right / Math.sin(cutDeg * RAD_PER_DEG);
  const line = straight(start, lineNm);
  const leftNm = -seenFrom(course, line.end).ahead;
  const leadNm = join.leadNm(cutDeg);
  const firstNm = lead.length > 0 ? 0 : join.leadNm(wrap180(start.trackDeg - join.arriving.trackDeg));
  const lastNm = join.leadNm(wrap180(join.onward.trackDeg - course.trackDeg));
  const fits = Math.abs(cutDeg) <= MAX_CORNER_DEG && lineNm > firstNm + leadNm && leftNm > leadNm + lastNm;
  return fits ? [...lead, line, straight({ ...line.end, trackDeg: course.trackDeg }, leftNm)] : undefined;
}

function layOut(join: Join): Layout | undefined {
  const { from, to, arriving, direct, onward, chart, radiusNm } = join;
  const { leg, heading, courseDeg } = to;
  const course = courseDeg === undefined ? undefined : { ...ORIGIN, trackDeg: courseDeg };
  if (to.arc || !leg) return undefined;

  if (heading) {
    const turn = join.turnTo(chart.poseOf(from, heading.trueDeg).trackDeg, heading.leg.turn);
    const isVector = VECTORS.includes(heading.leg.type);
    const strokes = !isVector && course && intercept(join, [turn], turn.end, course);
    if (strokes) return { strokes };
    const what = `${isVector ? 'vector' : 'intercept'} (${heading.leg.type}) on ${figure(heading.trueDeg)}° true`;
    return {
      strokes: join.shortest([turn], turn.end, 1, course ?? onward),
      why: `The ${what} after ${from.id} has no published end. It is closed with`,
    };
  }

  const [firstDeg, lastDeg] = [Math.abs(join.firstCornerDeg), Math.abs(join.lastCornerDeg)];
  const isLongWay = leg.turn && firstDeg > 30 && join.firstCornerDeg > 0 !== (leg.turn === 'right');
  const joined = (why: string, end: Pose): Layout => ({
    strokes: join.shortest([], arriving, 0, end, isLongWay ? leg.turn : undefined),
    why,
  });
  if (['IF', 'FM', 'FC', ...HOLDS].includes(leg.type) && leg.fix?.id === to.id) {
    const why = `No leg of the chosen segments leads from ${from.id} to ${to.id}. The gap is closed with`;
    const neededNm = Math.max(join.descentNm, join.firstCornerNm + join.leadNm(lastDeg));
    const isDirect = Math.max(firstDeg, lastDeg) <= MAX_BRIDGE_DEG && join.directNm >= neededNm;
    return isDirect ? { strokes: [straight(direct, join.directNm)], why } : joined(why, onward);
  }

  const offNm = course ? seenFrom(course, arriving).right : 0;
  if (
    course &&
    Math.abs(offNm) > ON_COURSE_NM &&
    Math.abs(wrap180(direct.trackDeg - course.trackDeg)) > ON_COURSE_DEG
  ) {
    const why = `${from.id} is ${figure(Math.abs(offNm), 1)} NM off the course (CF) to ${to.id}, which is reached by`;
    for (const cutDeg of isLongWay ? [] : INTERCEPTS_DEG) {
      const trackDeg = course.trackDeg - Math.sign(offNm) * cutDeg;
      const lead = from.flyOver ? [join.turnTo(trackDeg)] : [];
      const strokes = intercept(join, lead, lead[0]?.end ?? { ...arriving, trackDeg }, course);
      if (strokes) return { strokes, why };
    }
    return joined(why, course);
  }

  if (leg.type === 'DF' && firstDeg > MIN_TURN_DEG && (from.flyOver || isLongWay) && lastDeg <= MAX_CORNER_DEG) {
    const isRight = join.firstCornerDeg > 0 !== Boolean(isLongWay);
    const strokes = turnTowards(arriving, isRight ? radiusNm : -radiusNm, ORIGIN);
    if (strokes) return { strokes };
  }
  if (isLongWay || firstDeg > MAX_CORNER_DEG) {
    const turnDeg = figure(isLongWay ? 360 - firstDeg : firstDeg);
    return joined(`The turn of ${turnDeg}° at ${from.id} is too wide for a corner. It is flown as`, course ?? onward);
  }
  return undefined;
}

/** A reversal at a fix is flown before it, so that the leg after it stays as published. */
function layOutReversal(join: Join): Layout | undefined {
  const lastDeg = Math.abs(join.lastCornerDeg);
  if (lastDeg <= MAX_CORNER_DEG || join.to.arc) return undefined;
  return {
    strokes: join.shortest([], join.direct, join.firstCornerNm + 1, join.onward),
    why: `The turn of ${figure(lastDeg)}° at ${join.to.id} is too wide for a corner. It is flown before the fix, as`,
  };
}

/** Whether the leg to a point decides for itself how it leaves the one before. */
function leadsOff(point: Draft | undefined): boolean {
  const { heading, leg } = point ?? {};
  return heading !== undefined || leg?.turn !== undefined || ['IF', 'DF', ...HOLDS].includes(leg?.type ?? '');
}

function describe(strokes: readonly Stroke[]): string {
  const parts = strokes.map(({ sweepDeg, length }) =>
    sweepDeg === 0
      ? `${figure(length, 1)} NM straight`
      : `${figure(Math.abs(sweepDeg))}° ${sweepDeg > 0 ? 'right' : 'left'}`,
  );
  return parts.join(', ');
}

/** Without the strokes too small to fly, and with lines that then follow each other as one. */
function tidy(strokes: readonly Stroke[]): Stroke[] {
  const kept: Stroke[] = [];
  for (const stroke of strokes) {
    const last = kept.at(-1);
    if (stroke.centre ? Math.abs(stroke.sweepDeg) < MIN_TURN_DEG / 2 : stroke.length < MIN_STROKE_NM) continue;
    if (
      last &&
      !last.centre &&
      !stroke.centre &&
      Math.abs(wrap180(stroke.end.trackDeg - last.end.trackDeg)) < MIN_TURN_DEG
    )
      kept[kept.length - 1] = { ...stroke, length: last.length + stroke.length };
    else kept.push(stroke);
  }
  return kept;
}

/** Adds the points of every join. */
export function addJoins(points: Draft[], notes: Diagnostic[]): void {
  for (let i = 1; i < points.length; i++) {
    const join = new Join(points, i);
    const isOwnCorner = i + 1 < points.length && !(leadsOff(points[i + 1]) && !points[i + 1].arc);
    const layout = layOut(join) ?? (isOwnCorner ? layOutReversal(join) : undefined);
    if (!layout) continue;
    const { from, to, chart, casKt } = join;
    const source = to.heading?.leg.source ?? to.source;
    const strokes = tidy(layout.strokes);
    const added = strokes.slice(0, -1).map(({ end }, k): Draft => ({
      id: `${from.id}-${k + 1}`,
      ...chart.positionOf(end),
      source,
      note: 'point of a join',
    }));
    const ends = [...added, to];
    strokes.forEach(({ centre, sweepDeg }, k) => {
      if (centre) ends[k].arc = { ...chart.positionOf(centre), turn: sweepDeg > 0 ? 'right' : 'left' };
    });
    const firstTurn = strokes.findIndex(({ centre }) => centre);
    const isCapped = firstTurn >= 0 && casKt < speedLimitAtKt(points, i - 1);
    if (isCapped) {
      restrict(added[firstTurn - 1] ?? from, { maxCasKt: casKt });
      addNote(added[firstTurn - 1] ?? from, 'speed limit added');
    }
    if (to.heading) restrict(ends[strokes.findIndex(({ centre }) => !centre)] ?? to, to.heading.leg);
    points.splice(i, 0, ...added);
    i += added.length;
    if (layout.why === undefined && !isCapped) continue;
    const why = layout.why ?? `The ${to.leg!.type} leg after ${from.id} is flown as`;
    const message = `${why} a join to ${to.id}: ${describe(strokes)}${isCapped ? `, turning at ${casKt} kt at most` : ''}.`;
    notes.push(warning('join-added', message, 'This path is not published.', source));
  }
}
