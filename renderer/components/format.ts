import type { Model } from '../../core/network/network.js';
import { parseQuantity } from '../../core/text/quantity.js';
import { lengthUnit } from '../state/preferences.svelte.js';

export const MODEL_NAMES: Record<Model, string> = {
  ideal: 'ideal circuit',
  circuit: 'circuit model',
  'full-wave': 'full-wave',
  measured: 'measured',
};

/** Stands for a figure that is not known. */
export const UNKNOWN = '–';

const MIL_MM = parseQuantity('1mil', 'length', 'unit');

/** With a true minus sign, and none on a zero. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return UNKNOWN;
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
}

/** At most this many significant digits, with no trailing zeros. */
export function short(value: number, digits = 4): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(digits))).replace(/^-/, '−') : UNKNOWN;
}

export function withUnit(text: string, unit: string): string {
  if (text === UNKNOWN || !unit) return text;
  return unit === '°' ? `${text}°` : `${text} ${unit}`;
}

export function frequencyText(ghz: number): string {
  return ghz < 1 ? `${short(1000 * ghz)} MHz` : `${short(ghz, ghz < 10 ? 4 : 5)} GHz`;
}

/** Millimetres in one of the user's length units. */
export function lengthUnitMm(): number {
  return lengthUnit.current === 'mil' ? MIL_MM : 1;
}

/** A length in the user's unit, without the unit's name. `decimals` are those it would have in mm. */
export function lengthNumber(mm: number | null | undefined, decimals = 3): string {
  const shown = lengthUnit.current === 'mil' ? Math.max(0, decimals - 2) : decimals;
  return fixed(typeof mm === 'number' ? mm / lengthUnitMm() : null, shown);
}

export function lengthText(mm: number | null | undefined, decimals = 3): string {
  return withUnit(lengthNumber(mm, decimals), lengthUnit.current);
}

export function sizeText([x0, y0, x1, y1]: readonly number[]): string {
  return `${lengthNumber(x1 - x0, 1)} × ${lengthText(y1 - y0, 1)}`;
}

/** Square mils would run to seven digits, so those who work in mils get square inches. */
export function areaText(mm2: number): string {
  if (lengthUnit.current === 'mil') return `${short(mm2 / (1000 * MIL_MM) ** 2, 3)} in²`;
  return `${fixed(mm2, mm2 < 100 ? 1 : 0)} mm²`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
