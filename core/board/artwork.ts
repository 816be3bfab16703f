import type { Box, Polygon } from '../geometry/geometry.js';
import { intersection, offset, rectangle } from '../geometry/polygons.js';
import { grow } from './boxes.js';
import type { Board, Pad, Side } from './types.js';

/** How far each edge of the artwork lies outside the finished copper. The ground plane needs no compensation. */
function swellMm(board: Board, side: Side): number {
  return side === 'top' ? board.process.etchCompensationMm / 2 : 0;
}

/** The copper as it must be drawn to come out of the etch at its finished size. */
export function artworkCopper(board: Board, side: Side): Polygon[] {
  const swell = swellMm(board, side);
  if (swell === 0) return board.copper[side];
  return intersection(offset(board.copper[side], swell), [{ outer: board.outline, holes: [] }]);
}

export function artworkPad(board: Board, { box, side }: Pad): Box {
  return grow(box, swellMm(board, side));
}

/** Only resistors take paste: connectors are slid on and soldered with an iron. */
export function pasteOf(board: Board): Polygon[] {
  return board.components.flatMap(({ kind, pads }) =>
    kind === 'resistor' ? pads.map(({ box }) => rectangle(box)) : [],
  );
}
