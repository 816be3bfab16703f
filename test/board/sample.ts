import { DEFAULT_LAMINATE } from '../../core/catalogue/laminates.js';
import type { Box, Geometry } from '../../core/geometry/geometry.js';
import { rectangle, union } from '../../core/geometry/polygons.js';
import { defaultSpec, withPreset } from '../../core/spec/presets.js';

export const SPEC = withPreset(defaultSpec(), 'paper');

/** A ring drawn by hand, so that the tests of the rules do not depend on the synthesis. `extra` is more copper. */
export function sampleGeometry(extra: Box[] = []): Geometry & { ringBoxMm: Box } {
  const copper: Box[] = [
    [0, 0, 1, 16],
    [0, 0, 8, 1],
    [8.48, 0, 20, 1],
    [19, 0, 20, 16],
    [0, 15, 20, 16],
    [-4, 9.14, 0, 10.86],
    [5.14, -4, 6.86, 0],
    [13.14, 16, 14.86, 20],
  ];
  return {
    substrate: DEFAULT_LAMINATE,
    copper: union([...copper, ...extra].map(rectangle)),
    ports: [
      { at: [-4, 10], facing: '-x', widthMm: 1.72 },
      { at: [6, -4], facing: '-y', widthMm: 1.72 },
      { at: [14, 20], facing: '+y', widthMm: 1.72 },
    ],
    resistors: [{ ohm: 100, from: [8, 0.5], to: [8.48, 0.5], widthMm: 0.64 }],
    ringBoxMm: [0, 0, 20, 16],
  };
}
