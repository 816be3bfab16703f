import { boxAround, centreOf, cornersOf, sizeOf } from '../../core/board/boxes.js';
import type { Board } from '../../core/board/types.js';
import type { Box, Point } from '../../core/geometry/geometry.js';
import { boundsOf } from '../../core/geometry/polygons.js';
import type { Balun } from '../state/bench.svelte.js';
import type { Arrangement } from './layers.svelte.js';

export interface Drawn {
  balun: Balun;
  board?: Board | null;
}

export interface Placed extends Drawn {
  /** From its own coordinates to the drawing's. */
  offset: Point;
  /** In the drawing's coordinates. */
  bounds: Box;
}

export const moved = ([x, y]: Point, [dx, dy]: Point): Point => [x + dx, y + dy];

function placedAt(drawn: Drawn, offset: Point): Placed {
  const own = drawn.board?.outline ?? cornersOf(boundsOf(drawn.balun.design.layout.geometry.copper));
  return { ...drawn, offset, bounds: boxAround(own.map((corner) => moved(corner, offset))) };
}

/** The ring keeps its own coordinates. The conventional balun goes to its left, or under it with the rings concentric. */
export function place(ring: Drawn, reference: Drawn | null, arrangement: Arrangement): [Placed, Placed?] {
  const first = placedAt(ring, [0, 0]);
  if (!reference || arrangement === 'alone') return [first];
  if (arrangement === 'over') {
    const [to, from] = [ring, reference].map(({ balun }) => centreOf(balun.design.layout.geometry.ringBoxMm));
    return [first, placedAt(reference, [to[0] - from[0], to[1] - from[1]])];
  }
  const { bounds } = placedAt(reference, [0, 0]);
  const gapMm = 0.12 * sizeOf(bounds)[0];
  return [
    first,
    placedAt(reference, [
      first.bounds[0] - gapMm - bounds[2],
      centreOf(first.bounds)[1] - centreOf(bounds)[1],
    ]),
  ];
}
