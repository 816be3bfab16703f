import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/errors.js';
import { RANGES } from '../../core/spec/ranges.js';
import { parseQuantity, type QuantityKind } from '../../core/text/quantity.js';

describe('parseQuantity', () => {
  it.each<[string, QuantityKind, number]>([
    ['30mil', 'length', 0.762],
    [' 30 MILS ', 'length', 0.762],
    ['0.03"', 'length', 0.762],
    ['1/32 in', 'length', 0.79375],
    ['1,6', 'length', 1.6],
    ['1,524', 'length', 1.524],
    ['.5', 'length', 0.5],
    ['−20 µm', 'length', -0.02],
    ['35um', 'copper', 0.035],
    ['1oz', 'copper', 0.035],
    ['½ oz', 'copper', 0.0175],
    ['915 MHz', 'frequency', 0.915],
    ['915M', 'frequency', 0.915],
    ['2,45GHz', 'frequency', 2.45],
    ['2.45e9 Hz', 'frequency', 2.45],
    ['1,575.42 MHz', 'frequency', 1.57542],
    ['1.575,42 MHz', 'frequency', 1.57542],
    ['2\u202f450 MHz', 'frequency', 2.45],
    ['２．４５', 'frequency', 2.45],
    ['50 Ω', 'impedance', 50],
    ['50 Ohms', 'impedance', 50],
    ['2.7E-3', 'number', 0.0027],
    ['0.1ns', 'delay', 100],
  ])('reads %j', (text, kind, value) => {
    expect(parseQuantity(text, kind, 'field')).toBe(value);
  });

  it.each<[string, QuantityKind, RegExp]>([
    ['', 'length', /no value/],
    ['abc', 'length', /not a number/],
    ['NaN', 'length', /not a number/],
    ['1e999', 'length', /not a number/],
    ['0x10', 'number', /not a number/],
    ['1.2.3', 'length', /not a number/],
    ['1 2', 'length', /not a number/],
    ['1oz', 'length', /unit/],
    ['5 mm', 'frequency', /unit/],
    ['1 constructor', 'length', /unit/],
    ['2,450 MHz', 'frequency', /decimals or thousands/],
    ['1,000', 'count', /decimals or thousands/],
    ['2.5', 'count', /whole number/],
  ])('refuses %j', (text, kind, cause) => {
    expect(() => parseQuantity(text, kind, 'field')).toThrow(cause);
  });

  it('names the field and the allowed range', () => {
    expect(() => parseQuantity('2450', RANGES.frequencyGhz, '--frequency')).toThrow(
      '--frequency: 2450 GHz is out of range. The allowed range is 0.05 to 40 GHz.',
    );
  });

  it('gives a bare number the display unit, and leaves a typed unit alone', () => {
    expect(parseQuantity('30', 'length', 'field', 'mil')).toBe(0.762);
    expect(parseQuantity('1 mm', 'length', 'field', 'mil')).toBe(1);
  });

  it('returns any printed number exactly, and for any text a finite number or an InputError', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        expect(parseQuantity(String(value), 'number', 'field')).toBe(value + 0);
      }),
      { seed: 1 },
    );
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'0159.,-+e /m"') }), (text) => {
        try {
          return Number.isFinite(parseQuantity(text, 'length', 'field'));
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
