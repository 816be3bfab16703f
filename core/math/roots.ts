/** A zero of a continuous `f` between `low` and `high` (Illinois method), or null when both ends have one sign. */
export function findRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-10,
): number | null {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa === 0) return a;
  if (!(fa * fb <= 0)) return null;
  for (let step = 0; step < 200 && fb !== 0 && Math.abs(b - a) > tolerance; step++) {
    const c = (a * fb - b * fa) / (fb - fa);
    const fc = f(c);
    if (fc * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [c, fc];
  }
  return b;
}

/**
 * The zero of a monotonic `f` within `[low, high]`, bracketed by steps away from `guess`, so that `f` is only
 * called near the answer.
 */
export function findRootNear(
  f: (x: number) => number,
  guess: number,
  low: number,
  high: number,
  tolerance?: number,
): number | null {
  const start = Math.min(high, Math.max(low, guess));
  const value = f(start);
  const probe = start + (start < high - 0.01 ? 0.01 : -0.01);
  const direction = (f(probe) - value) * (probe - start) * value > 0 ? -1 : 1;
  let from = start;
  for (let step = 0.1; ; step *= 1.6) {
    const to = Math.min(high, Math.max(low, from + direction * step));
    if (f(to) * value <= 0) return findRoot(f, from, to, tolerance);
    if (to === from) return null;
    from = to;
  }
}
