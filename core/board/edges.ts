import type { Point, Polygon } from '../geometry/geometry.js';

/** With the copper on its left, as in merged polygons. */
export type Edge = [from: Point, to: Point];

export function ringsOf(polygons: Polygon[]): Point[][] {
  return polygons.flatMap(({ outer, holes }) => [outer, ...holes]);
}

export function edgesOf(rings: Point[][]): Edge[] {
  return rings.flatMap((ring) => ring.map((point, k): Edge => [point, ring[(k + 1) % ring.length]]));
}

export function distanceMm(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function nearestOn([from, to]: Edge, [x, y]: Point): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = Math.min(
    1,
    Math.max(0, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1)),
  );
  return [from[0] + share * dx, from[1] + share * dy];
}

export function distanceToEdgesMm(edges: Edge[], point: Point): number {
  return edges.reduce((least, edge) => Math.min(least, distanceMm(nearestOn(edge, point), point)), Infinity);
}

/** By the even-odd rule. */
export function contains(polygon: Polygon, [x, y]: Point): boolean {
  const crossed = edgesOf(ringsOf([polygon])).filter(
    ([[x0, y0], [x1, y1]]) => y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0),
  );
  return crossed.length % 2 === 1;
}
