import {
  add,
  angle,
  complex,
  divide,
  magnitude,
  multiply,
  polar,
  scale,
  subtract,
  type Complex,
} from '../math/complex.js';
import { sIndex, type Network } from '../network/network.js';

/** What the extra length of the longer line does to a wave, by point. */
export interface Propagation {
  nepers: Float64Array;
  /** Unwrapped, and counted from zero frequency. */
  radians: Float64Array;
  /** How far from a whole number of turns the phase points at zero frequency. Near a half, the count is doubtful. */
  doubtTurns: number;
}

/**
 * From two two-ports on the same points. With equal connectors, T(long)·T(short)⁻¹ is similar to the extra length's own
 * matrix, so its eigenvalues are exp(±γΔl) whatever the connectors reflect.
 * Where only S21 is known, its ratio stands in.
 *
 * @param roughRadians A guess at the phase, which lets a coarse sweep be unwrapped.
 */
export function propagationBetween(
  short: Network,
  long: Network,
  roughRadians: (ghz: number) => number,
): Propagation {
  const { frequenciesGhz } = short;
  const complete = !short.known && !long.known;
  const nepers = new Float64Array(frequenciesGhz.length);
  const excess = new Float64Array(frequenciesGhz.length);
  frequenciesGhz.forEach((ghz, point) => {
    const [a, b] = [entries(short, point), entries(long, point)];
    const ratio = divide(b.s21, a.s21);
    const wave = complete ? eigenvalueNear(ratio, a, b) : ratio;
    nepers[point] = -Math.log(magnitude(wave));
    const wrapped = -angle(wave) - roughRadians(ghz);
    const previous = excess[point - 1] ?? 0;
    excess[point] = Number.isFinite(wrapped)
      ? wrapped - TURN * Math.round((wrapped - previous) / TURN)
      : previous;
  });
  const turns = intercept(frequenciesGhz, excess) / TURN;
  return {
    nepers,
    radians: excess.map(
      (value, point) => value + roughRadians(frequenciesGhz[point]) - TURN * Math.round(turns),
    ),
    doubtTurns: Math.abs(turns - Math.round(turns)),
  };
}

const TURN = 2 * Math.PI;

type Entries = Record<'s11' | 's12' | 's21' | 's22', Complex>;

function entries({ s }: Network, point: number): Entries {
  const at = (row: number, column: number): Complex =>
    complex(s[sIndex(2, point, row, column)], s[sIndex(2, point, row, column) + 1]);
  return { s11: at(1, 1), s12: at(1, 2), s21: at(2, 1), s22: at(2, 2) };
}

function eigenvalueNear(ratio: Complex, a: Entries, b: Entries): Complex {
  // 2·cosh γΔl = (Pa + Pb − (S11b − S11a)(S22b − S22a)) / √(Pa·Pb), with P = S12·S21.
  const [productA, productB] = [multiply(a.s12, a.s21), multiply(b.s12, b.s21)];
  const mismatch = multiply(subtract(b.s11, a.s11), subtract(b.s22, a.s22));
  const mean = nearer(ratio, plusMinus(complex(0), root(divide(productB, productA))));
  const cosh = scale(divide(subtract(add(productA, productB), mismatch), multiply(productA, mean)), 0.5);
  return nearer(mean, plusMinus(cosh, root(subtract(multiply(cosh, cosh), complex(1)))));
}

function root(z: Complex): Complex {
  return polar(Math.sqrt(magnitude(z)), angle(z) / 2);
}

function plusMinus(a: Complex, b: Complex): [Complex, Complex] {
  return [add(a, b), subtract(a, b)];
}

function nearer(target: Complex, [a, b]: [Complex, Complex]): Complex {
  return magnitude(subtract(a, target)) <= magnitude(subtract(b, target)) ? a : b;
}

/** Of a straight line through the lowest part of the band, where dispersion bends the phase least. */
function intercept(frequenciesGhz: Float64Array, values: Float64Array): number {
  const topGhz = Math.max(2 * frequenciesGhz[0], frequenciesGhz[frequenciesGhz.length - 1] / 10);
  const x = frequenciesGhz.filter((ghz, point) => point < 3 || ghz <= topGhz);
  if (x.length < 2) return 0;
  const meanX = x.reduce((sum, ghz) => sum + ghz) / x.length;
  const meanY = x.reduce((sum, _, k) => sum + values[k], 0) / x.length;
  const spread = x.reduce((sum, ghz) => sum + (ghz - meanX) ** 2, 0);
  return meanY - (meanX * x.reduce((sum, ghz, k) => sum + (ghz - meanX) * values[k], 0)) / spread;
}
