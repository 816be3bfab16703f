import type { Box, Point } from '../../geometry/geometry.js';

/** Filled rings (even-odd), or open lines with round ends. Colours are `#rrggbb`. */
export type Mark = { colour: string } & ({ fill: Point[][] } | { lines: Point[][]; widthMm: number });

/** A drawing in mm with y up, painted in order. */
export interface Picture {
  box: Box;
  marks: Mark[];
}

export function circle([x, y]: Point, diameterMm: number): Point[] {
  return Array.from({ length: 32 }, (_, k) => [
    x + (diameterMm / 2) * Math.cos((Math.PI * k) / 16),
    y + (diameterMm / 2) * Math.sin((Math.PI * k) / 16),
  ]);
}

export function moved(marks: Mark[], move: (point: Point) => Point): Mark[] {
  const each = (paths: Point[][]): Point[][] => paths.map((path) => path.map(move));
  return marks.map((mark) =>
    'fill' in mark ? { ...mark, fill: each(mark.fill) } : { ...mark, lines: each(mark.lines) },
  );
}
