import type { Box, Point } from '../geometry/geometry.js';

export function boxAround(points: Point[]): Box {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

export function grow([x0, y0, x1, y1]: Box, byMm: number): Box {
  return [x0 - byMm, y0 - byMm, x1 + byMm, y1 + byMm];
}

export function centreOf([x0, y0, x1, y1]: Box): Point {
  return [(x0 + x1) / 2, (y0 + y1) / 2];
}

export function sizeOf([x0, y0, x1, y1]: Box): [widthMm: number, heightMm: number] {
  return [x1 - x0, y1 - y0];
}

/** Anticlockwise from the lower left. */
export function cornersOf([x0, y0, x1, y1]: Box): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}
