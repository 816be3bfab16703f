import { interpolateInferno, range } from 'd3';
import type { Point } from '../../core/geometry/geometry.js';
import { ringsPath } from '../canvas/shapes.js';

export const RANGE_DB = 40;
const SHADES = 32;

/** From weakest to strongest. The black end of the map is left out, so that idle copper shows on a dark ground. */
export const CURRENT_COLOURS = range(SHADES).map((shade) =>
  interpolateInferno(0.15 + (0.8 * shade) / (SHADES - 1)),
);

/** One path for each shade, on a scale of decibels below the peak. */
export function shadeCells(cells: Point[][], density: ArrayLike<number>, peak: number): string[] {
  const groups = CURRENT_COLOURS.map((): Point[][] => []);
  cells.forEach((cell, k) => {
    const share = 1 + (20 * Math.log10(density[k] / peak)) / RANGE_DB;
    groups[share > 0 ? Math.min(SHADES - 1, Math.floor(share * SHADES)) : 0].push(cell);
  });
  return groups.map(ringsPath);
}
