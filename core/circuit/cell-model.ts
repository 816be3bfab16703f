import type { CellSize } from '../layout/plan.js';
import { openEndMm, stepNh } from '../microstrip/junctions.js';
import type { Medium } from '../microstrip/medium.js';
import type { Element } from './elements.js';

export function cellElements(medium: Medium, cell: CellSize, beforeMm: number, afterMm: number): Element[] {
  const { even, odd } = medium.pair(cell.stripMm, cell.gapMm);
  const root = (widthMm: number): { nh: number; pf: number } => ({
    nh:
      0.7 * stepNh(medium, widthMm, cell.stripMm) +
      (odd.nhPerMm * (Math.max(beforeMm, afterMm) - widthMm)) / 2,
    pf: (cell.stripMm + 0.3 * openEndMm(medium, widthMm)) * medium.line(widthMm).pfPerMm,
  });
  const [before, after] = [root(beforeMm), root(afterMm)];
  return [
    { kind: 'lump', beforeNh: 0, pf: before.pf, afterNh: before.nh },
    {
      kind: 'cell',
      even,
      odd,
      length: cell.pairMm,
      stub: medium.line(cell.stubWidthMm),
      stubLength: cell.stubMm + openEndMm(medium, cell.stubWidthMm),
      jointEvenNh: 0.1,
      jointOddNh: 0.1,
      jointPf: 0.01,
      rootEvenNh: 0,
      rootOddNh: 0,
      rootOddPf: 0.02,
    },
    { kind: 'lump', beforeNh: after.nh, pf: after.pf, afterNh: 0 },
  ];
}
