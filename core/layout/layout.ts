import type { Box, Geometry, Point } from '../geometry/geometry.js';

/** One piece of the copper, for highlighting and labelling. */
export interface Part {
  /** Index of its step in the plan. A feed has its port's. */
  step: number;
  kind: 'line' | 'corner' | 'tee' | 'feed' | 'pair' | 'stub' | 'resistor';
  /** The quarter-wave slot that it belongs to, if any. */
  slot: number | null;
  /** Convex outlines. */
  shapes: Point[][];
}

/**
 * Placed copper. Every port faces a different way, and its plane lies on the bounding box of the copper.
 * Resistor pads are part of the copper: they
 * start at each resistor's `from` and `to`.
 */
export interface Layout {
  geometry: Geometry & { ringBoxMm: Box };
  parts: Part[];
}
