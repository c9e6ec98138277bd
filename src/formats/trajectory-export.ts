/** A trajectory as JSON, CSV and GeoJSON. */
import { fractionOf, lerp } from '../math/interpolate.js';
import type { Position } from '../physics/geodesy.js';
import { formatDiagnostic } from '../trajectory/diagnostic.js';
import type { TrajectoryPoint } from '../trajectory/point.js';
import type { Trajectory } from '../trajectory/trajectory.js';
import { type CsvColumn, csvHeader, csvRow } from './csv-writer.js';

export function trajectoryJson({ points, warnings }: Trajectory): object {
  return { points, warnings: warnings.map(formatDiagnostic) };
}

const COLUMNS: readonly CsvColumn<TrajectoryPoint>[] = [
  ['kind'],
  ['id'],
  ['latDeg', 7],
  ['lonDeg', 7],
  ['altitudeFt', 1],
  ['mach', 4],
  ['casKt', 2],
  ['groundSpeedKt', 2],
  ['trackDeg', 2],
  ['dtgNm', 4],
  ['ttgS', 3],
  ['speedMode'],
  ['reasons'],
];

export function trajectoryCsv({ points }: Trajectory): string {
  return csvHeader(COLUMNS) + points.map((point) => csvRow(COLUMNS, point)).join('');
}

/** The path as positions close enough to join with straight lines on a map: every 5 NM, and every 3° of a turn. */
export function pathOutline({ course: { path } }: Trajectory): (Position & { dtgNm: number })[] {
  const placed = ({ latDeg, lonDeg }: Position, dtgNm: number): Position & { dtgNm: number } => ({
    latDeg,
    lonDeg,
    dtgNm,
  });
  const outline = path.segments.flatMap((segment, k) => {
    const count = Math.ceil(segment.kind === 'arc' ? Math.abs(segment.sweepDeg) / 3 : segment.lengthNm / 5);
    const alongNm = Array.from({ length: count }, (_, i) => (segment.lengthNm * i) / count);
    return alongNm.map((nm) => placed(segment.positionAt(nm), path.startDtgNm[k] - nm));
  });
  return [...outline, placed(path.positionAt(0), 0)];
}

/** RFC 7946 wants a line cut where it crosses the antimeridian. */
function cutAtAntimeridian(outline: readonly Position[]): number[][][] {
  const lines: number[][][] = [[]];
  outline.forEach(({ latDeg, lonDeg }, i) => {
    const before = outline[Math.max(0, i - 1)];
    if (Math.abs(lonDeg - before.lonDeg) > 180) {
      const edgeDeg = 180 * Math.sign(before.lonDeg);
      const crossingDeg = lerp(before.latDeg, latDeg, fractionOf(edgeDeg, before.lonDeg, lonDeg + 2 * edgeDeg));
      lines.at(-1)!.push([edgeDeg, crossingDeg]);
      lines.push([[-edgeDeg, crossingDeg]]);
    }
    lines.at(-1)!.push([lonDeg, latDeg]);
  });
  return lines;
}

export function lineGeometry(outline: readonly Position[]): object {
  const lines = cutAtAntimeridian(outline);
  if (outline.length === 1) return { type: 'Point', coordinates: lines[0][0] };
  return lines.length === 1
    ? { type: 'LineString', coordinates: lines[0] }
    : { type: 'MultiLineString', coordinates: lines };
}

/** The path, then each point. Altitude is a property: a third coordinate would claim a height above the ellipsoid. */
export function trajectoryGeoJson(trajectory: Trajectory): object {
  const path = {
    type: 'Feature',
    geometry: lineGeometry(pathOutline(trajectory)),
    properties: { kind: 'path', lengthNm: trajectory.lengthNm, durationS: trajectory.durationS },
  };
  const points = trajectory.points.map(({ latDeg, lonDeg, ...properties }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [lonDeg, latDeg] },
    properties,
  }));
  return { type: 'FeatureCollection', features: [path, ...points] };
}
