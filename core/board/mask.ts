import type { Box, Geometry, Polygon } from '../geometry/geometry.js';
import { boundsOf, difference, offset, rectangle, union } from '../geometry/polygons.js';
import type { Spec } from '../spec/spec.js';
import { boxAround, centreOf, cornersOf, grow } from './boxes.js';
import { fieldMarginMm } from './frame.js';
import { FACINGS } from './transform.js';
import type { Component } from './types.js';

/** An opening is this much larger than its pad, on every side. */
export const MASK_SWELL_MM = 0.05;
/** A strip of mask that keeps solder on its land. */
export const MASK_DAM_MM = 0.25;
/** Mask narrower than this would flake off, and is left out. */
const SLIVER_MM = 0.15;

/** Bare laminate round the ring, and along each feed as far as its port plane. */
export function circuitWindows(geometry: Geometry, spec: Spec): Box[] {
  const marginMm = fieldMarginMm(spec);
  const bounds = boundsOf(geometry.copper);
  const ring = grow(geometry.ringBoxMm ?? bounds, marginMm);
  const windows = geometry.ports.map(({ at, facing, widthMm }) => {
    const side = FACINGS.indexOf(facing);
    const feed = grow([...at, ...at], widthMm / 2 + marginMm);
    return feed.with((side + 2) % 4, centreOf(ring)[side % 2]) as Box;
  });
  const planes = new Set(geometry.ports.map(({ facing }) => FACINGS.indexOf(facing)));
  const stopAtPlane = (edge: number, side: number): number =>
    planes.has(side) ? (side < 2 ? Math.max : Math.min)(edge, bounds[side]) : edge;
  return [ring, ...windows].map((window) => window.map(stopAtPlane) as Box);
}

/** Openings in the top mask: windows over the RF copper, less a dam round each resistor, and the lands. */
export function topOpenings(windows: Box[], resistors: Component[], lands: Box[]): Polygon[] {
  const dams = resistors.map(({ pads }) =>
    rectangle(grow(boxAround(pads.flatMap(({ box }) => cornersOf(box))), MASK_SWELL_MM + MASK_DAM_MM)),
  );
  const pads = resistors.flatMap((resistor) => resistor.pads.map(({ box }) => grow(box, MASK_SWELL_MM)));
  const openings = union([
    ...difference(union(windows.map(rectangle)), dams),
    ...[...pads, ...lands].map(rectangle),
  ]);
  return offset(offset(openings, SLIVER_MM / 2), -SLIVER_MM / 2);
}
