import type { Box, Geometry, Polygon } from '../geometry/geometry.js';
import { boundsOf, difference, intersection, offset, rectangle, union } from '../geometry/polygons.js';
import type { Spec } from '../spec/spec.js';
import { boxAround, cornersOf, grow } from './boxes.js';
import { fieldMarginMm } from './frame.js';
import { FACINGS } from './transform.js';
import type { Component } from './types.js';

/** An opening is this much larger than its pad, on every side. */
export const MASK_SWELL_MM = 0.05;
/** A strip of mask that keeps solder on its land. */
export const MASK_DAM_MM = 0.25;
/** Mask narrower than this would flake off, and is left out. */
const SLIVER_MM = 0.15;

/** Bare laminate over the whole ring, and along each feed as far as its port plane. */
export function circuitWindow({ copper, ports, ringBoxMm }: Geometry, spec: Spec): Polygon[] {
  const marginMm = fieldMarginMm(spec);
  const bounds = boundsOf(copper);
  const limits = grow(bounds, marginMm).map((edge, side) =>
    ports.some(({ facing }) => facing === FACINGS[side]) ? bounds[side] : edge,
  );
  return intersection(offset(union([...copper, rectangle(ringBoxMm ?? bounds)]), marginMm), [
    rectangle(limits as Box),
  ]);
}

/** Openings in the top mask: windows over the RF copper, less a dam round each resistor, and the lands. */
export function topOpenings(windows: Polygon[], resistors: Component[], lands: Box[]): Polygon[] {
  const dams = resistors.map(({ pads }) =>
    rectangle(grow(boxAround(pads.flatMap(({ box }) => cornersOf(box))), MASK_SWELL_MM + MASK_DAM_MM)),
  );
  const pads = resistors.flatMap((resistor) => resistor.pads.map(({ box }) => grow(box, MASK_SWELL_MM)));
  const openings = union([...difference(windows, dams), ...[...pads, ...lands].map(rectangle)]);
  return offset(offset(openings, SLIVER_MM / 2), -SLIVER_MM / 2);
}
