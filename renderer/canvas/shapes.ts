import type { Point, Polygon } from '../../core/geometry/geometry.js';

export function ringsOf(polygons: readonly Polygon[]): Point[][] {
  return polygons.flatMap(({ outer, holes }) => [outer, ...holes]);
}

/** SVG path of closed rings, in their own units. */
export function ringsPath(rings: readonly Point[][]): string {
  return rings
    .map((ring) => `M${ring.map(([x, y]) => `${x.toFixed(4)} ${y.toFixed(4)}`).join('L')}z`)
    .join('');
}

/** Draw it with `fill-rule="evenodd"`. */
export function polygonsPath(polygons: readonly Polygon[]): string {
  return ringsPath(ringsOf(polygons));
}

export function distance([x0, y0]: Point, [x1, y1]: Point): number {
  return Math.hypot(x1 - x0, y1 - y0);
}
