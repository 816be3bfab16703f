import { least } from 'd3';
import type { Point } from '../../core/geometry/geometry.js';
import { clamp } from '../../core/math/units.js';
import { distance } from './shapes.js';

/** The point of an edge nearest to another. */
function foot([x, y]: Point, [[x0, y0], [x1, y1]]: Point[]): Point {
  const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1);
  const share = clamp(along, 0, 1);
  return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
}

/**
 * Where a ruler's end settles: on a corner, else straight across from its other end on an edge, else anywhere on an
 * edge. Null when nothing is within reach.
 */
export function snap(point: Point, rings: Point[][], reachMm: number, otherEnd?: Point): Point | null {
  const edges = rings
    .flatMap((ring) => ring.map((corner, k) => [corner, ring[(k + 1) % ring.length]]))
    .filter((edge) => distance(point, foot(point, edge)) <= reachMm);
  const nearest = (candidates: Point[]): Point | undefined =>
    least(
      candidates.filter((candidate) => distance(point, candidate) <= reachMm),
      (candidate) => distance(point, candidate),
    );
  const across = otherEnd
    ? edges.map((edge) => foot(otherEnd, edge)).filter((end) => distance(end, otherEnd) > 1e-6)
    : [];
  return nearest(edges.flat()) ?? nearest(across) ?? nearest(edges.map((edge) => foot(point, edge))) ?? null;
}
