import { clamp } from '../math/units.js';
import type { Context } from './context.js';
import { place } from './placement.js';
import { indicesOf, type LineStep, lineAt, mapSizes, onGrid, type Plan } from './plan.js';

/** Lengthens the longest line on the short side of each axis until the walk ends where it began. */
function stretchShut(context: Context, plan: Plan): Plan {
  const { frames, missMm } = place(context, plan);
  const closed = [...plan];
  missMm.forEach((miss, axis) => {
    const side = (miss > 0 ? [3, 0] : [1, 2])[axis];
    const [index] = indicesOf(plan, 'line')
      .filter((k) => frames[k].side === side)
      .sort((a, b) => lineAt(plan, b).lengthMm - lineAt(plan, a).lengthMm);
    // Half widths put the miss on a grid of half a micrometre.
    const lengthMm = onGrid(2 * (lineAt(plan, index).lengthMm + Math.abs(miss))) / 2;
    closed[index] = { ...lineAt(plan, index), lengthMm };
  });
  return closed;
}

/** Slides corners along their lines, which closes the ring and leaves each branch as long as it was. */
function slideShut(context: Context, plan: Plan): Plan {
  const [x, y] = place(context, plan).missMm;
  const slid = plan.map((step) => ({ ...step }));
  const corners = indicesOf(plan, 'corner');
  const slide = (corner: number, wanted: number): number => {
    const [before, after] = [slid[corners[corner] - 1], slid[corners[corner] + 1]] as LineStep[];
    const room = (line: LineStep): number => Math.max(0, line.lengthMm - context.minGapMm);
    const moved = clamp(wanted, -room(before), room(after));
    before.lengthMm += moved;
    after.lengthMm -= moved;
    return moved;
  };
  // Opposite corners act on the same diagonal, in opposite senses.
  [(x + y) / 2, (y - x) / 2].forEach((wanted, corner) => {
    const first = slide(corner, wanted / 2);
    const second = -slide(corner + 2, first - wanted);
    slide(corner, wanted - first - second);
  });
  return slid;
}

/** The plan on the micrometre grid, closed exactly. */
export function closePlan(context: Context, plan: Plan): Plan {
  const rounded = mapSizes(plan, onGrid);
  return stretchShut(context, mapSizes(slideShut(context, rounded), onGrid));
}
