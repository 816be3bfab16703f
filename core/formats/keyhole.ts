import { edgesOf } from '../board/edges.js';
import type { Point, Polygon } from '../geometry/geometry.js';

/**
 * A merged polygon as one ring, for formats that have no holes. Each hole is reached by a horizontal cut of no width,
 * from its leftmost corner to the nearest edge on its left. Taking holes from left to right keeps the cuts from crossing.
 */
export function keyholed({ outer, holes }: Polygon): Point[] {
  const fromLeftmost = holes.map((hole) => {
    const k = hole.reduce((best, [x], n) => (x < hole[best][0] ? n : best), 0);
    return [...hole.slice(k), ...hole.slice(0, k)];
  });
  return fromLeftmost.sort((a, b) => a[0][0] - b[0][0]).reduce(cutIn, outer);
}

function cutIn(ring: Point[], hole: Point[]): Point[] {
  const [x, y] = hole[0];
  let [nearest, nearestX] = [-1, -Infinity];
  edgesOf([ring]).forEach(([[x0, y0], [x1, y1]], k) => {
    // An edge with the copper on its right-hand side runs downwards.
    if (!(y0 >= y && y >= y1 && y0 > y1)) return;
    const crossingX = x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
    if (crossingX <= x && crossingX > nearestX) [nearest, nearestX] = [k, crossingX];
  });
  const mouth: Point = [nearestX, y];
  const joined = [...ring.slice(0, nearest + 1), mouth, ...hole, hole[0], mouth, ...ring.slice(nearest + 1)];
  return joined.filter(
    ([px, py], k) => Math.hypot(px - joined.at(k - 1)![0], py - joined.at(k - 1)![1]) > 2e-6,
  );
}
