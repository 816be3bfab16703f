import type { Point, Polygon } from '../geometry/geometry.js';
import { distanceMm, edgesOf, nearestOn, ringsOf, type Edge } from './edges.js';

/** A place where two edges face each other closely, across copper or across bare laminate. */
export interface Narrow {
  across: 'copper' | 'gap';
  at: Point;
  sizeMm: number;
}

/** Edges face each other when their directions differ by more than 96°: a square corner is not a narrow. */
const FACING_COSINE = -0.1;

/** Every narrow under `limitMm` in merged polygons. */
export function narrowsOf(polygons: Polygon[], limitMm: number): Narrow[] {
  const edges = edgesOf(ringsOf(polygons))
    .map((edge) => ({
      edge,
      left: Math.min(edge[0][0], edge[1][0]),
      right: Math.max(edge[0][0], edge[1][0]),
    }))
    .sort((a, b) => a.left - b.left);
  const narrows: Narrow[] = [];
  edges.forEach(({ edge, right }, k) => {
    for (let n = k + 1; n < edges.length && edges[n].left < right + limitMm; n++) {
      const narrow = narrowBetween(edge, edges[n].edge, limitMm);
      if (narrow) narrows.push(narrow);
    }
  });
  return narrows;
}

function narrowBetween(a: Edge, b: Edge, limitMm: number): Narrow | null {
  const lowY = (edge: Edge): number => Math.min(edge[0][1], edge[1][1]);
  const highY = (edge: Edge): number => Math.max(edge[0][1], edge[1][1]);
  if (lowY(a) - highY(b) > limitMm || lowY(b) - highY(a) > limitMm) return null;
  // Neighbours in a ring share the very same point. Pieces that meet at a corner only have equal ones.
  if (a[1] === b[0] || b[1] === a[0]) return null;
  const [outA, outB] = [outwards(a), outwards(b)];
  if (outA[0] * outB[0] + outA[1] * outB[1] > FACING_COSINE) return null;

  const pairs = [...a.map((end) => [end, nearestOn(b, end)]), ...b.map((end) => [nearestOn(a, end), end])];
  const sizeMm = Math.min(...pairs.map(([p, q]) => distanceMm(p, q)));
  if (sizeMm >= limitMm) return null;
  // Parallel edges are equally close at both ends of their overlap; the mark goes in its middle.
  const closest = pairs.filter(([p, q]) => distanceMm(p, q) < sizeMm + 1e-6);
  const mean = (axis: number): number =>
    closest.reduce((sum, [p, q]) => sum + p[axis] + q[axis], 0) / (2 * closest.length);
  const at: Point = [mean(0), mean(1)];
  if (sizeMm === 0) return { across: 'gap', at, sizeMm };

  const [p, q] = closest[0];
  const outsideA = (q[0] - p[0]) * outA[0] + (q[1] - p[1]) * outA[1];
  const outsideB = (p[0] - q[0]) * outB[0] + (p[1] - q[1]) * outB[1];
  return outsideA * outsideB > 1e-12 ? { across: outsideA > 0 ? 'gap' : 'copper', at, sizeMm } : null;
}

function outwards([from, to]: Edge): Point {
  const lengthMm = distanceMm(from, to);
  return [(to[1] - from[1]) / lengthMm, (from[0] - to[0]) / lengthMm];
}
