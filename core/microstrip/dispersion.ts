/*
 * Dispersion of microstrip modes. `u` and `g` are width and gap over the substrate's height, and `fh` is frequency
 * times that height in GHz·mm.
 */

/** The published fits hold up to this frequency-height product. */
export const MOST_GHZ_MM = 25;

export type ModeKind = 'single' | 'even' | 'odd';

/** The terms of the fits that hold no width or gap, named for the papers' terms that they are part of. Every line of a sweep needs the same ones. */
type LaminateTerms = Record<'p1' | 'p2' | 'p3' | 'p4' | 'p6' | 'r1' | 'r8' | 'r9' | 'r16' | 'r17', number>;

const MOST_KEPT = 200;
let kept = { er: NaN, terms: new Map<number, LaminateTerms>() };

function laminateTerms(er: number, fh: number): LaminateTerms {
  if (kept.er !== er || kept.terms.size > MOST_KEPT) kept = { er, terms: new Map() };
  let terms = kept.terms.get(fh);
  if (terms) return terms;
  const r4 = 0.016 + (0.0514 * er) ** 4.524;
  const r5 = (fh / 28.843) ** 12;
  const r10 = 0.00044 * er ** 2.136 + 0.0184;
  const r11 = (fh / 19.47) ** 6 / (1 + 0.0962 * (fh / 19.47) ** 6);
  const r15 = 0.707 * r10 * (fh / 12.3) ** 1.097;
  const contrast = (er - 1) ** 6 / (1 + 10 * (er - 1) ** 6);
  terms = {
    p1: 0.6315 + 0.525 / (1 + 0.0157 * fh) ** 20,
    p2: 0.33622 * (1 - Math.exp(-0.03442 * er)),
    p3: 0.0363 * (1 - Math.exp(-((fh / 38.7) ** 4.97))),
    p4: 1 + 2.751 * (1 - Math.exp(-((er / 15.916) ** 8))),
    p6: (0.334 * Math.exp(-3.3 * (er / 15) ** 3) + 0.746) * Math.exp(-((fh / 18) ** 0.368)),
    r1: Math.exp(-Math.min(20, 0.03891 * er ** 1.4)),
    r8: 0.004625 * er ** 1.674 * (fh / 18.365) ** 2.745,
    r9: ((5.086 * r4 * r5) / (0.3838 + 0.386 * r4) / (1 + 1.2992 * r5)) * contrast,
    r16: 0.0503 * er * er * r11,
    r17: 1.1241 * Math.exp(-0.026 * fh ** 1.15656 - r15),
  };
  kept.terms.set(fh, terms);
  return terms;
}

/** The factors that both of Kirschning and Jansen's permittivity fits share. */
function sharedTerms(er: number, u: number, fh: number): { gain: number; knee: number } {
  const { p1, p2, p3, p4 } = laminateTerms(er, fh);
  return {
    gain: (0.27488 + p1 * u - 0.065683 * Math.exp(-8.7513 * u)) * p2,
    knee: p3 * Math.exp(-4.6 * u) * p4,
  };
}

function evenFactor(er: number, g: number, fh: number): number {
  const { p6 } = laminateTerms(er, fh);
  return 1 + 4.069 * p6 * g ** 0.479 * Math.exp(-1.347 * g ** 0.595 - 0.17 * g ** 2.5);
}

function oddFactor(er: number, u: number, g: number, fh: number): number {
  const p8 = 0.7168 * (1 + 1.076 / (1 + 0.0576 * (er - 1)));
  const p9 = p8 - 0.7913 * (1 - Math.exp(-((fh / 20) ** 1.424))) * Math.atan(2.481 * (er / 8) ** 0.946);
  const p10 = 0.242 * (er - 1) ** 0.55;
  const p11 = 0.6366 * (Math.exp(-0.3401 * fh) - 1) * Math.atan(1.263 * (u / 3) ** 1.629);
  const p12 = p9 + (1 - p9) / (1 + 1.183 * u ** 1.376);
  const p13 = (1.695 * p10) / (0.414 + 1.605 * p10);
  const p14 = 0.8928 + 0.1072 * (1 - Math.exp(-0.42 * (fh / 20) ** 3.215));
  return Math.abs(1 - (0.8928 * (1 + p11) * p12 * Math.exp(-p13 * g ** 1.092)) / p14);
}

/**
 * Effective permittivity. Kirschning and Jansen: Electronics Letters 18, 1982, for a lone strip (0.1 ≤ u ≤ 100,
 * εr ≤ 20), and IEEE Trans. MTT 32, 1984, for a pair (0.1 ≤ u, g ≤ 10, εr ≤ 18).
 */
export function dispersedPermittivity(
  kind: ModeKind,
  staticEps: number,
  er: number,
  u: number,
  g: number,
  fh: number,
): number {
  const { gain, knee } = sharedTerms(er, u, fh);
  const slope =
    (knee + 0.1844 * (kind === 'even' ? evenFactor(er, g, fh) : 1)) *
    (kind === 'odd' ? oddFactor(er, u, g, fh) : 1);
  return er - (er - staticEps) / (1 + gain * (slope * fh) ** 1.5763);
}

/**
 * Power-current impedance over its static value: Jansen and Kirschning, AEÜ 37, 1983 (0.1 ≤ u ≤ 10, εr ≤ 18).
 * Each mode of a pair is treated as a lone strip with that mode's permittivities.
 */
export function impedanceRatio(staticEps: number, eps: number, er: number, u: number, fh: number): number {
  // The fit has a pole near εeff = 1.02, where a line is as good as free of dispersion.
  if (staticEps < 1.15) return 1;
  const terms = laminateTerms(er, fh);
  const r2 = Math.min(20, 0.267 * u ** 7);
  const r3 = 4.766 * Math.exp(-3.228 * u ** 0.641);
  const r6 = Math.min(20, 22.2 * u ** 1.92);
  const r7 = 1.206 - 0.3144 * terms.r1 * (1 - Math.exp(-r2));
  const r8 = 1 + 1.275 * (1 - Math.exp(-r3 * terms.r8));
  const r12 = 1 / (1 + 0.00245 * u * u);
  const r13 = 0.9408 * eps ** r8 - 0.9603;
  const r14 = (0.9408 - terms.r9 * Math.exp(-r6)) * staticEps ** r8 - 0.9603;
  const r16 = 1 + terms.r16 * (1 - Math.exp(-((u / 15) ** 6)));
  const r17 = r7 * (1 - (terms.r17 * r12) / r16);
  return (r13 / r14) ** r17;
}
