import { InputError } from '../errors.js';
import type { Substrate } from '../geometry/geometry.js';
import { leastSquares } from '../math/least-squares.js';
import { brief, clamp } from '../math/units.js';
import { roughWidthRatio } from './line.js';
import { type Medium, mediumOf } from './medium.js';
import { dispersionWarnings, requireMedium, requireSize, requireWithin } from './ranges.js';
import { SECTION_RANGE } from './section-table.js';

export interface CoupledLines {
  widthMm: number;
  gapMm: number;
  z0eOhm: number;
  z0oOhm: number;
  epsEffEven: number;
  epsEffOdd: number;
  warnings: string[];
}

export interface PairSize {
  widthMm: number;
  gapMm: number;
}

/** Two equal strips side by side. A frequency of zero gives the static values. */
export function analyseCoupled(
  substrate: Substrate,
  widthMm: number,
  gapMm: number,
  frequencyGhz = 0,
): CoupledLines {
  requireMedium(substrate, frequencyGhz);
  requireSize('width', widthMm, substrate);
  requireSize('gap', gapMm, substrate);
  const { even, odd } = mediumOf(substrate).pair(widthMm, gapMm);
  return {
    widthMm,
    gapMm,
    z0eOhm: even.impedanceOhm(frequencyGhz),
    z0oOhm: odd.impedanceOhm(frequencyGhz),
    epsEffEven: even.epsEff(frequencyGhz),
    epsEffOdd: odd.epsEff(frequencyGhz),
    warnings: dispersionWarnings(substrate, [widthMm, gapMm], frequencyGhz),
  };
}

/** The pair, no finer than `smallest`, that comes nearest to these mode impedances, and whether it has them. */
export function nearestPair(
  medium: Medium,
  z0eOhm: number,
  z0oOhm: number,
  frequencyGhz: number,
  smallest: PairSize = { widthMm: 0, gapMm: 0 },
): PairSize & { exact: boolean } {
  const { er, heightMm } = medium.substrate;
  const [low, high] = [Math.log(SECTION_RANGE.low * 1.001), Math.log(SECTION_RANGE.high / 1.001)];
  const coupling = Math.log(z0eOhm / z0oOhm);
  const { x, cost } = leastSquares({
    start: [
      Math.log(0.85 * roughWidthRatio(er, (z0eOhm + z0oOhm) / 2)),
      Math.log(clamp(0.3 / coupling, 0.1, 4)),
    ],
    lower: [smallest.widthMm, smallest.gapMm].map((sizeMm) => Math.max(low, Math.log(sizeMm / heightMm))),
    upper: [high, high],
    residuals: ([width, gap]) => {
      const { even, odd } = medium.pair(heightMm * Math.exp(width), heightMm * Math.exp(gap));
      const evenMiss = Math.log(even.impedanceOhm(frequencyGhz) / z0eOhm);
      const oddMiss = Math.log(odd.impedanceOhm(frequencyGhz) / z0oOhm);
      // Below this the miss is rounding, and the search may stop.
      return Math.abs(evenMiss) + Math.abs(oddMiss) < 1e-11 ? [0, 0] : [evenMiss, oddMiss];
    },
  });
  return { widthMm: heightMm * Math.exp(x[0]), gapMm: heightMm * Math.exp(x[1]), exact: cost < 1e-10 };
}

export function requireModeOrder(z0eOhm: number, z0oOhm: number): void {
  requireWithin('z0e', z0eOhm, 0.1, 1000, 'Ω');
  requireWithin('z0o', z0oOhm, 0.1, 1000, 'Ω');
  if (z0oOhm >= z0eOhm) {
    throw new InputError(
      'z0o',
      `${brief(z0oOhm)} Ω is not below z0e`,
      `Give an odd-mode impedance under ${brief(z0eOhm)} Ω`,
    );
  }
}

/** The pair with these mode impedances. A frequency of zero gives the static values. */
export function synthesiseCoupled(
  substrate: Substrate,
  z0eOhm: number,
  z0oOhm: number,
  frequencyGhz = 0,
): CoupledLines {
  requireMedium(substrate, frequencyGhz);
  requireModeOrder(z0eOhm, z0oOhm);
  const { widthMm, gapMm, exact } = nearestPair(mediumOf(substrate), z0eOhm, z0oOhm, frequencyGhz);
  const pair = analyseCoupled(substrate, widthMm, gapMm, frequencyGhz);
  if (exact) return pair;
  throw new InputError(
    'z0e and z0o',
    `no pair of strips on this laminate has ${brief(z0eOhm)}/${brief(z0oOhm)} Ω`,
    `The nearest in range has ${brief(pair.z0eOhm)}/${brief(pair.z0oOhm)} Ω: ask for that, or change the laminate`,
  );
}
