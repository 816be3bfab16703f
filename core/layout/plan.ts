/** A straight line. Its length is the clear run between its neighbours' own copper. */
export interface LineStep {
  kind: 'line';
  slot: number;
  widthMm: number;
  lengthMm: number;
}

export interface CellSize {
  stripMm: number;
  gapMm: number;
  /** From the edge of the wider neighbouring line to the stub. */
  pairMm: number;
  stubWidthMm: number;
  stubMm: number;
}

/** Two coupled strips that leave the ring at a right angle and meet in an open stub. */
export interface CellStep extends CellSize {
  kind: 'cell';
  slot: number;
  /** Whether it points into the ring. */
  inward: boolean;
}

/** A tee whose feed leaves the ring outwards. */
export interface PortStep {
  kind: 'port';
  port: 1 | 2 | 3;
}

export type Step = LineStep | CellStep | PortStep | { kind: 'corner' } | { kind: 'resistor' };

/**
 * A ring's dimensions, as an anticlockwise walk round a rectangle. It starts with port 1, on the left side.
 * Lines, at the odd indices, alternate with the other steps.
 */
export type Plan = Step[];

/** The line at an odd index, counted round the ring. */
export function lineAt(plan: Plan, index: number): LineStep {
  return plan[(index + plan.length) % plan.length] as LineStep;
}

/** Widths of the lines before and after the step at an even index. */
export function widthsAround(plan: Plan, index: number): [number, number] {
  return [lineAt(plan, index - 1).widthMm, lineAt(plan, index + 1).widthMm];
}

export function indicesOf(plan: Plan, kind: Step['kind']): number[] {
  return plan.flatMap((step, index) => (step.kind === kind ? [index] : []));
}

/** For each step, its branch: 0 after port 1, then 1 and 2 after the next ports. */
export function branchesOf(plan: Plan): number[] {
  let branch = -1;
  return plan.map((step) => (step.kind === 'port' ? ++branch : branch));
}

/** Across both strips and their gap. */
export function pairSpanMm(cell: CellSize): number {
  return 2 * cell.stripMm + cell.gapMm;
}

/** To the nearest micrometre, the grid of all drawn dimensions. */
export function onGrid(sizeMm: number): number {
  return Math.round(sizeMm * 1000) / 1000;
}

export const CELL_SIZES = ['stripMm', 'gapMm', 'pairMm', 'stubWidthMm', 'stubMm'] as const;

/** A copy with every dimension passed through `change`. */
export function mapSizes(plan: Plan, change: (sizeMm: number) => number): Plan {
  return plan.map((step) => {
    if (step.kind === 'line')
      return { ...step, widthMm: change(step.widthMm), lengthMm: change(step.lengthMm) };
    if (step.kind !== 'cell') return step;
    const cell = { ...step };
    for (const size of CELL_SIZES) cell[size] = change(step[size]);
    return cell;
  });
}
