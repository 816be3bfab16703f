/** Where a result came from. */
export type Model = 'ideal' | 'circuit' | 'full-wave' | 'measured';

/** S-parameters at ascending frequencies, which need not be evenly spaced. */
export interface Network {
  model: Model;
  ports: number;
  z0Ohm: number;
  frequenciesGhz: Float64Array;
  /** Real and imaginary parts, by point, then row, then column. */
  s: Float64Array;
  /** By row, then column: false where a parameter was not measured (its values are zero). Absent when all are known. */
  known?: boolean[];
}

/** Index in `s` of the real part of S(row, column) at a point. Ports count from 1. */
export function sIndex(ports: number, point: number, row: number, column: number): number {
  return 2 * ((point * ports + row - 1) * ports + column - 1);
}

export function isKnown(network: Network, row: number, column: number): boolean {
  return network.known?.[(row - 1) * network.ports + column - 1] ?? true;
}

/** F/N, 2F/N … F. */
export function evenFrequencies(stopGhz: number, points: number): Float64Array {
  return new Float64Array(points).map((_, k) => (stopGhz * (k + 1)) / points);
}
