import { RESISTOR_LANDS } from '../catalogue/resistors.js';
import type { Box, Point, Resistor } from '../geometry/geometry.js';
import type { ResistorPackage } from '../spec/spec.js';
import { formatNumber } from '../text/number.js';
import { boxAround, centreOf } from './boxes.js';
import type { Component } from './types.js';

/** Its pads are already part of the copper: they start at the two edges that it spans. */
export function placeResistor(
  { ohm, from, to }: Resistor,
  size: ResistorPackage,
  names: { reference: string; net: string },
): Component {
  const { padAlongMm, padAcrossMm } = RESISTOR_LANDS[size];
  const pad = ([x, y]: Point, other: Point): Box => {
    const gapMm = Math.hypot(x - other[0], y - other[1]);
    const [dx, dy] = [(x - other[0]) / gapMm, (y - other[1]) / gapMm];
    const halfMm = padAcrossMm / 2;
    return boxAround([
      [x - dy * halfMm, y + dx * halfMm],
      [x + dx * padAlongMm + dy * halfMm, y + dy * padAlongMm - dx * halfMm],
    ]);
  };
  return {
    kind: 'resistor',
    reference: names.reference,
    value: `${formatNumber(ohm, 4)} ohm ${size}`,
    at: centreOf(boxAround([from, to])),
    pads: [
      { pin: 1, side: 'top', box: pad(from, to), net: names.net },
      { pin: 2, side: 'top', box: pad(to, from), net: names.net },
    ],
  };
}
