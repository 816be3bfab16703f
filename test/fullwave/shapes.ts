import type { Geometry, Point, Polygon, Substrate } from '../../core/geometry/geometry.js';
import { rectangle, union } from '../../core/geometry/polygons.js';
import { seededRandom } from '../../core/math/random.js';

export const LAMINATE: Substrate = { er: 3.38, heightMm: 0.762, copperMm: 0.035, lossTangent: 0.0027 };

/** A line along x from −length/2 to length/2, with a port at each end and any other copper merged in. */
export function lineWith(
  widthMm: number,
  lengthMm: number,
  more: Polygon[] = [],
  substrate = LAMINATE,
): Geometry {
  return {
    substrate,
    copper: union([rectangle([-lengthMm / 2, -widthMm / 2, lengthMm / 2, widthMm / 2]), ...more]),
    ports: [
      { at: [-lengthMm / 2, 0], facing: '-x', widthMm },
      { at: [lengthMm / 2, 0], facing: '+x', widthMm },
    ],
    resistors: [],
  };
}

export function circle([x, y]: Point, radiusMm: number, sides: number, phase = 0): Point[] {
  return Array.from({ length: sides }, (_, k) => {
    const turn = phase + (2 * Math.PI * k) / sides;
    return [x + radiusMm * Math.cos(turn), y + radiusMm * Math.sin(turn)];
  });
}

/** A line with awkward copper on it: slanted bars, discs with holes, and edges that almost line up. */
export function awkwardGeometry(seed: number): Geometry {
  const random = seededRandom(seed);
  const from = (low: number, high: number) => low + (high - low) * random();
  const tiny = () => 10 ** from(-4.5, -1) * Math.sign(from(-1, 1));
  const widthMm = from(0.15, 1.5);
  const shapes: (() => Polygon)[] = [
    () => rectangle([from(-2, 0), -widthMm / 2 + tiny(), from(0.1, 2), widthMm / 2 + tiny()]),
    () => rectangle([tiny(), from(-2, 0), 1 + tiny(), from(0.3, 2.5)]),
    () => ({
      outer: circle([from(-1, 1), from(-1.5, 1.5)], from(0.5, 1.8), 3 + Math.floor(from(0, 3)), from(0, 7)),
      holes: [],
    }),
    () => {
      const centre: Point = [from(-1, 1), from(-1.5, 1.5)];
      return {
        outer: circle(centre, from(0.9, 1.4), 16),
        holes: [circle(centre, from(0.2, 0.7), 7, from(0, 7))],
      };
    },
  ];
  const more = Array.from({ length: 3 }, () => shapes[Math.floor(from(0, shapes.length))]());
  const substrate = {
    er: from(2, 10),
    heightMm: from(0.2, 1.2),
    copperMm: from(0, 0.05),
    lossTangent: from(0, 0.02),
  };
  return lineWith(widthMm, 14, more, substrate);
}
