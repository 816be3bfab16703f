/** A straight line. Its length is the clear run between its neighbours' own copper. */
export interface LineStep {
  kind: 'line';
  slot: number;
  widthMm: number;
  lengthMm: number;
}

/** Two coupled strips that leave the ring at a right angle and meet in an open stub. */
export interface CellStep {
  kind: 'cell';
  slot: number;
  /** Whether it points into the ring. */
  inward: boolean;
  stripMm: number;
  gapMm: number;
  /** From the edge of the wider neighbouring line to the stub. */
  pairMm: number;
  stubWidthMm: number;
  stubMm: number;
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
