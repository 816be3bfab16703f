/** Chebyshev points between zero and `top`, ascending, without the ends. */
export function chebyshevPoints(top: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => top * Math.sin((Math.PI * (k + 0.5)) / (2 * count)) ** 2);
}

/** How much of each Chebyshev point's value goes into the interpolant at `x`: the barycentric formula. */
export function interpolationWeights(points: number[], x: number): number[] {
  if (points.includes(x)) return points.map((point) => Number(point === x));
  const terms = points.map(
    (point, k) => ((k % 2 ? -1 : 1) * Math.sin((Math.PI * (k + 0.5)) / points.length)) / (x - point),
  );
  const total = terms.reduce((a, b) => a + b);
  return terms.map((term) => term / total);
}
