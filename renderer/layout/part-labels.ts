import { boxAround, centreOf, sizeOf } from '../../core/board/boxes.js';
import type { Design } from '../../core/design/design.js';
import type { Box, Point } from '../../core/geometry/geometry.js';
import type { Part } from '../../core/layout/layout.js';
import type { Camera } from '../canvas/camera.svelte.js';
import { lengthNumber, short } from '../components/format.js';
import { isSelected } from '../state/view.svelte.js';

const CHARACTER_PX = 6.2;
const LINE_PX = 15;
/** A part shorter than this on screen is labelled only when selected. */
const SMALLEST_PX = 26;

export interface PartLabel {
  at: Point;
  text: string;
}

function textOf(part: Part, design: Design): string | null {
  const step = design.plan[part.step];
  const size = (widthMm: number, lengthMm: number): string =>
    `${lengthNumber(widthMm, 2)} × ${lengthNumber(lengthMm, 2)}`;
  if (part.kind === 'resistor') return `${short(design.resistorOhm)} Ω`;
  if (part.kind === 'line' && step.kind === 'line') return size(step.widthMm, step.lengthMm);
  if (step.kind !== 'cell') return null;
  if (part.kind === 'pair') return `${size(step.stripMm, step.pairMm)}, gap ${lengthNumber(step.gapMm, 2)}`;
  return part.kind === 'stub' ? size(step.stubWidthMm, step.stubMm) : null;
}

/** Width × length of each part, in pixels. Where labels would collide the selected part's wins, then a cell's. */
export function partLabels(design: Design, camera: Camera): PartLabel[] {
  const rank = (part: Part): number => (isSelected(part) ? 0 : part.kind === 'line' ? 2 : 1);
  const taken: Box[] = [];
  return design.layout.parts
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((part) => {
      const text = textOf(part, design);
      if (!text || part.shapes.length === 0) return [];
      const extent = boxAround(part.shapes.flat());
      if (rank(part) > 0 && Math.max(...sizeOf(extent)) * camera.pxPerMm < SMALLEST_PX) return [];
      const [x, y] = camera.toScreen(centreOf(extent));
      const halfPx = (text.length * CHARACTER_PX) / 2 + 2;
      const box: Box = [x - halfPx, y - LINE_PX / 2, x + halfPx, y + LINE_PX / 2];
      if (
        taken.some(
          (other) => box[0] < other[2] && other[0] < box[2] && box[1] < other[3] && other[1] < box[3],
        )
      )
        return [];
      taken.push(box);
      return [{ at: [x, y], text }];
    });
}
