import {
  booleanOpWithPolyTree,
  ClipType,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Path64,
  type PolyPath64,
  PolyTree64,
  trimCollinear,
} from 'clipper2-ts';
import type { Box, Point, Polygon } from './geometry.js';

/** Boolean operations work on a 10 nm grid. */
const UNITS_PER_MM = 1e5;

export function rectangle([x0, y0, x1, y1]: Box): Polygon {
  return {
    outer: [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    holes: [],
  };
}

/** Positive for an anticlockwise ring. */
export function signedAreaMm2(ring: Point[]): number {
  let twice = 0;
  ring.forEach(([x, y], k) => {
    const [nextX, nextY] = ring[(k + 1) % ring.length];
    twice += x * nextY - nextX * y;
  });
  return twice / 2;
}

export function areaMm2(polygons: Polygon[]): number {
  const size = (ring: Point[]): number => Math.abs(signedAreaMm2(ring));
  return polygons.reduce(
    (sum, p) => sum + p.holes.reduce((rest, hole) => rest - size(hole), size(p.outer)),
    0,
  );
}

export function boundsOf(polygons: Polygon[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { outer } of polygons) {
    for (const [x, y] of outer) {
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x);
      box[3] = Math.max(box[3], y);
    }
  }
  return box;
}

function toPath(ring: Point[], anticlockwise: boolean): Path64 {
  const path = ring.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_MM), y: Math.round(y * UNITS_PER_MM) }));
  return signedAreaMm2(ring) > 0 === anticlockwise ? path : path.reverse();
}

function toPaths(polygons: Polygon[]): Path64[] {
  return polygons.flatMap((p) => [toPath(p.outer, true), ...p.holes.map((hole) => toPath(hole, false))]);
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, k) => node.child(k));
}

function ringOf(node: PolyPath64): Point[] {
  // Adding zero turns −0 into 0, so that equal copper prints equally.
  return trimCollinear(node.poly ?? []).map(({ x, y }) => [x / UNITS_PER_MM + 0, y / UNITS_PER_MM + 0]);
}

function polygonsUnder(node: PolyPath64): Polygon[] {
  return childrenOf(node).flatMap((outer) => {
    const holes = childrenOf(outer);
    const own = { outer: ringOf(outer), holes: holes.map(ringOf).filter((ring) => ring.length > 2) };
    return [...(own.outer.length > 2 ? [own] : []), ...holes.flatMap(polygonsUnder)];
  });
}

function combine(type: ClipType, subject: Path64[], clip: Path64[] | null): Polygon[] {
  const tree = new PolyTree64();
  booleanOpWithPolyTree(type, subject, clip, tree, FillRule.NonZero);
  return polygonsUnder(tree);
}

/** Merged outlines. As in every result here, outer rings run anticlockwise and holes clockwise. */
export function union(polygons: Polygon[]): Polygon[] {
  return combine(ClipType.Union, toPaths(polygons), null);
}

export function difference(subject: Polygon[], removed: Polygon[]): Polygon[] {
  return combine(ClipType.Difference, toPaths(subject), toPaths(removed));
}

export function intersection(a: Polygon[], b: Polygon[]): Polygon[] {
  return combine(ClipType.Intersection, toPaths(a), toPaths(b));
}

/** Moves every edge outwards by `deltaMm` (inwards when negative), keeping corners sharp. */
export function offset(polygons: Polygon[], deltaMm: number): Polygon[] {
  const grown = inflatePaths(toPaths(polygons), deltaMm * UNITS_PER_MM, JoinType.Miter, EndType.Polygon, 4);
  return combine(ClipType.Union, grown, null);
}
