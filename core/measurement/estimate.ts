import { solveLinear } from '../math/linear.js';

/** A fitted value, and how far it can be trusted. */
export interface Estimate {
  value: number;
  /** One standard deviation, from the misfit and from the tolerance of what the fit takes as given. */
  sigma: number;
  /** Against the size of error that matters for this quantity. A value that is `not` determined is never applied. */
  determined: 'well' | 'roughly' | 'not';
}

/** The deviations up to which a value counts as well, and as roughly, determined. */
export type Thresholds = [well: number, roughly: number];

export const THRESHOLDS = {
  er: (er: number): Thresholds => [0.01 * er, 0.03 * er],
  lossTangent: (value: number): Thresholds => [0.0005 + 0.1 * value, 0.002 + 0.3 * value],
  overEtchMm: (): Thresholds => [0.005, 0.015],
};

export function estimate(value: number, sigma: number, [well, roughly]: Thresholds): Estimate {
  return { value, sigma, determined: sigma <= well ? 'well' : sigma <= roughly ? 'roughly' : 'not' };
}

/**
 * The standard deviation of each variable of a least-squares solution.
 *
 * A model's error is smooth, so neighbouring residuals are not independent, and counting them as such would claim a
 * precision that grows with the number of points. The count is lowered by their lag-one correlation.
 *
 * @param scales A large but possible change of each variable. It bounds the answer where the data say nothing.
 * @param lag How far apart in the list one quantity's residuals at neighbouring frequencies are.
 * @param shifts How the residuals move when each thing that was taken as given is off by its tolerance.
 */
export function deviations(
  residuals: (x: number[]) => Float64Array,
  x: number[],
  scales: number[],
  lag: number,
  shifts: Float64Array[],
): number[] {
  const misfit = residuals(x);
  const step = 1e-4;
  const columns = x.map((value, i) =>
    residuals(x.with(i, value + step * scales[i])).map((moved, k) => (moved - misfit[k]) / step),
  );
  const cost = Math.max(dot(misfit, misfit), 1e-18);
  const correlation = Math.max(0, dot(misfit.subarray(lag), misfit) / cost);
  const independent = Math.max(lag, (misfit.length * (1 - correlation)) / (1 + correlation));
  const variance = cost / Math.max(1, independent - x.length);
  const normal = Float64Array.from(
    columns.flatMap((a, i) => columns.map((b, j) => dot(a, b) + (i === j ? variance : 0))),
  );
  const solve = (rhs: number[]): Float64Array => solveLinear(normal.slice(), Float64Array.from(rhs));
  const biases = shifts.map((shift) => solve(columns.map((column) => dot(column, shift))));
  return scales.map((scale, i) => {
    const random = variance * solve(x.map((_, j) => (j === i ? 1 : 0)))[i];
    return scale * Math.sqrt(biases.reduce((sum, bias) => sum + bias[i] ** 2, random));
  });
}

/** Over the length of `a`. */
function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}
