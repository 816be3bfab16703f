import { InputError } from '../errors.js';
import type { Substrate } from '../geometry/geometry.js';
import { findRootNear } from '../math/roots.js';
import { brief, DB_PER_NEPER, FREE_SPACE_OHM } from '../math/units.js';
import { type Medium, mediumOf } from './medium.js';
import { dispersionWarnings, requireMedium, requireSize, requireWithin } from './ranges.js';
import { SECTION_RANGE } from './section-table.js';

export interface Line {
  widthMm: number;
  z0Ohm: number;
  epsEff: number;
  /** Conductor and dielectric loss. Zero for static values. */
  lossDbPerMm: number;
  /** Null for static values. */
  wavelengthMm: number | null;
  warnings: string[];
}

/** A microstrip line of this width. A frequency of zero gives the static values. */
export function analyseLine(substrate: Substrate, widthMm: number, frequencyGhz = 0): Line {
  requireMedium(substrate, frequencyGhz);
  requireSize('width', widthMm, substrate);
  const mode = mediumOf(substrate).line(widthMm);
  return {
    widthMm,
    z0Ohm: mode.impedanceOhm(frequencyGhz),
    epsEff: mode.epsEff(frequencyGhz),
    lossDbPerMm: frequencyGhz > 0 ? DB_PER_NEPER * mode.sample(Float64Array.of(frequencyGhz))[0] : 0,
    wavelengthMm: frequencyGhz > 0 ? (2 * Math.PI) / mode.radiansPerMm(frequencyGhz) : null,
    warnings: dispersionWarnings(substrate, [widthMm], frequencyGhz),
  };
}

/** Width over height of a thin strip, to a few per cent: Wheeler, IEEE Trans. MTT 25, 1977. */
export function roughWidthRatio(er: number, z0Ohm: number): number {
  const a = Math.expm1(
    (Math.min(z0Ohm, 1000) * Math.sqrt(er + 1) * 2 * Math.SQRT2 * Math.PI) / FREE_SPACE_OHM,
  );
  return (8 * Math.sqrt((a * (7 + 4 / er)) / 11 + (1 + 1 / er) / 0.81)) / a;
}

/** The width that has this impedance, or null when none in the tables' range does. */
export function widthFor(medium: Medium, z0Ohm: number, frequencyGhz: number): number | null {
  const { er, heightMm } = medium.substrate;
  const miss = (x: number): number =>
    Math.log(medium.line(heightMm * Math.exp(x)).impedanceOhm(frequencyGhz) / z0Ohm);
  const x = findRootNear(
    miss,
    Math.log(roughWidthRatio(er, z0Ohm)),
    Math.log(SECTION_RANGE.low),
    Math.log(SECTION_RANGE.high),
  );
  return x === null ? null : heightMm * Math.exp(x);
}

/** As `widthFor`, but refuses in the name of `field`. */
export function requireWidthFor(field: string, medium: Medium, z0Ohm: number, frequencyGhz: number): number {
  const widthMm = widthFor(medium, z0Ohm, frequencyGhz);
  if (widthMm !== null) return widthMm;
  const [low, high] = [SECTION_RANGE.high, SECTION_RANGE.low].map((ratio) =>
    brief(medium.line(ratio * medium.substrate.heightMm).impedanceOhm(frequencyGhz)),
  );
  throw new InputError(
    field,
    `no strip on this laminate has ${brief(z0Ohm)} Ω`,
    `Its lines range from ${low} to ${high} Ω: change the impedance or the laminate`,
  );
}

/** The microstrip line of this impedance. A frequency of zero gives the static values. */
export function synthesiseLine(substrate: Substrate, z0Ohm: number, frequencyGhz = 0): Line {
  requireMedium(substrate, frequencyGhz);
  requireWithin('z0', z0Ohm, 0.1, 1000, 'Ω');
  return analyseLine(
    substrate,
    requireWidthFor('z0', mediumOf(substrate), z0Ohm, frequencyGhz),
    frequencyGhz,
  );
}
