import { InputError } from '../errors.js';
import type { Substrate } from '../geometry/geometry.js';
import { brief } from '../math/units.js';
import { MOST_GHZ_MM } from './dispersion.js';
import { SECTION_RANGE } from './section-table.js';

export function requireWithin(field: string, value: number, low: number, high: number, unit = ''): void {
  if (value >= low && value <= high) return;
  const show = (x: number): string => `${brief(x, 4)} ${unit}`.trim();
  const reason = Number.isFinite(value) ? `${show(value)} is out of range` : 'it is not a number';
  throw new InputError(field, reason, `Give a value from ${show(low)} to ${show(high)}`);
}

export function requireMedium(
  { er, heightMm, copperMm, lossTangent }: Substrate,
  frequencyGhz: number,
): void {
  requireWithin('er', er, 1, 130);
  requireWithin('height', heightMm, 0.001, 100, 'mm');
  requireWithin('copper', copperMm, 0, 5 * heightMm, 'mm');
  requireWithin('loss-tangent', lossTangent, 0, 1);
  requireWithin('frequency', frequencyGhz, 0, 1000, 'GHz');
}

/** Refuses a width or gap that the field solver's tables do not cover. */
export function requireSize(field: string, sizeMm: number, { heightMm }: Substrate): void {
  requireWithin(field, sizeMm, SECTION_RANGE.low * heightMm, SECTION_RANGE.high * heightMm, 'mm');
}

/** Where strips of these widths and gaps leave the range of the dispersion formulas. Static values are always in range. */
export function dispersionWarnings(
  { er, heightMm }: Substrate,
  sizesMm: number[],
  frequencyGhz: number,
): string[] {
  const warnings: string[] = [];
  if (frequencyGhz * heightMm > MOST_GHZ_MM) {
    warnings.push(
      `Above ${brief(MOST_GHZ_MM / heightMm)} GHz a ${brief(heightMm)} mm laminate is too thick for the line model. Use a thinner one.`,
    );
  }
  if (frequencyGhz > 0 && er > 18)
    warnings.push(`εr ${brief(er)} is above the dispersion model's limit of 18.`);
  // Below 1 GHz·mm dispersion is too small for the fit's range to matter.
  const outside = sizesMm.find((size) => size < 0.1 * heightMm || size > 10 * heightMm);
  if (frequencyGhz * heightMm > 1 && outside !== undefined) {
    warnings.push(
      `A width or gap of ${brief(outside)} mm is outside the dispersion model's range of 0.1 to 10 laminate heights.`,
    );
  }
  return warnings;
}
