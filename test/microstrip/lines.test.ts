import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  analyseCoupled,
  analyseLine,
  InputError,
  synthesiseCoupled,
  synthesiseLine,
} from '../../core/index.js';
import { solveCrossSection } from '../../core/microstrip/cross-section.js';

const PAPER = { er: 3.38, heightMm: 0.762, copperMm: 0.035, lossTangent: 0.0027 };
const rows = (name) =>
  readFileSync(new URL(`../reference/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
const expectNear = (value, reference, share) => expect(Math.abs(value / reference - 1)).toBeLessThan(share);
const between = (min, max) => fc.double({ min, max, noNaN: true });
const laminates = fc.record({
  er: between(2, 11),
  heightMm: between(0.12, 1.6),
  copperMm: between(0, 0.07),
  lossTangent: between(0, 0.02),
});

describe('against the boundary-element references', () => {
  test.each(rows('lines.csv'))(
    'εr %f, h %f, t %f: a %f mm line',
    (er, heightMm, copperMm, widthMm, z0Ohm, epsEff) => {
      const line = analyseLine({ er, heightMm, copperMm, lossTangent: 0 }, widthMm);
      expectNear(line.z0Ohm, z0Ohm, 0.002);
      expectNear(line.epsEff, epsEff, 0.002);
    },
  );

  test.each(rows('coupled.csv'))(
    'εr %f, h %f, t %f: %f mm strips %f mm apart',
    (er, heightMm, copperMm, widthMm, gapMm, ...expected) => {
      const pair = analyseCoupled({ er, heightMm, copperMm, lossTangent: 0 }, widthMm, gapMm);
      [pair.z0eOhm, pair.z0oOhm, pair.epsEffEven, pair.epsEffOdd].forEach((value, k) =>
        expectNear(value, expected[k], 0.002),
      );
    },
  );
});

test('the tables follow a solution with three times the panels on any laminate', () => {
  const follows = (laminate, widthMm, gapMm) => {
    const { er, heightMm, copperMm } = laminate;
    const [even, odd] = solveCrossSection(er, copperMm / heightMm, widthMm / heightMm, gapMm / heightMm, 3);
    const pair = analyseCoupled(laminate, widthMm, gapMm);
    expectNear(pair.z0eOhm, even.airOhm / Math.sqrt(even.epsEff), 0.004);
    expectNear(pair.z0oOhm, odd.airOhm / Math.sqrt(odd.epsEff), 0.004);
    expectNear(pair.epsEffEven, even.epsEff, 0.004);
    expectNear(pair.epsEffOdd, odd.epsEff, 0.004);
  };
  fc.assert(fc.property(laminates, between(0.1, 3), between(0.1, 2), follows), { seed: 1, numRuns: 30 });
});

test('analysing synthesised dimensions returns the target', () => {
  const returns = (laminate, ohm, widthMm, gapMm, frequencyGhz) => {
    expectNear(
      analyseLine(laminate, synthesiseLine(laminate, ohm, frequencyGhz).widthMm, frequencyGhz).z0Ohm,
      ohm,
      1e-6,
    );
    const { z0eOhm, z0oOhm } = analyseCoupled(laminate, widthMm, gapMm, frequencyGhz);
    const pair = synthesiseCoupled(laminate, z0eOhm, z0oOhm, frequencyGhz);
    expectNear(pair.z0eOhm, z0eOhm, 1e-4);
    expectNear(pair.z0oOhm, z0oOhm, 1e-4);
  };
  fc.assert(
    fc.property(laminates, between(20, 75), between(0.1, 1.5), between(0.1, 0.6), between(0, 6), returns),
    { seed: 2, numRuns: 30 },
  );
});

test('loss rises with roughness and with the loss tangent, and is the textbook value for the dielectric', () => {
  const lossOf = (change) => analyseLine({ ...PAPER, ...change }, 1.72, 10).lossDbPerMm;
  const copper = lossOf({ lossTangent: 0 });
  expect(lossOf({ lossTangent: 0, roughnessUm: 2 }) / copper).toBeGreaterThan(1.8);
  expect(lossOf({ lossTangent: 0, roughnessUm: 2 }) / copper).toBeLessThan(2);
  // Pozar, "Microwave Engineering", equation 3.198.
  const { epsEff } = analyseLine(PAPER, 1.72, 10);
  const textbook =
    (8.686 * ((2 * Math.PI * 10) / 299.79) * 3.38 * (epsEff - 1) * 0.0027) / (2 * Math.sqrt(epsEff) * 2.38);
  expectNear(lossOf({}) - copper, textbook, 0.01);
});

test('it warns outside the range of the dispersion model', () => {
  expect(analyseLine(PAPER, 1.72, 10).warnings).toEqual([]);
  expect(analyseLine(PAPER, 1.72, 40).warnings[0]).toMatch(/too thick/);
  expect(analyseCoupled(PAPER, 0.02, 0.5, 5).warnings[0]).toMatch(/outside/);
});

test.each([
  ['z0', () => synthesiseLine(PAPER, 600)],
  ['width', () => analyseLine(PAPER, -1)],
  ['er', () => analyseLine({ ...PAPER, er: NaN }, 1)],
  ['z0o', () => synthesiseCoupled(PAPER, 100, 150)],
  ['z0e and z0o', () => synthesiseCoupled(PAPER, 600, 20)],
])('an impossible %s is refused by name', (field, attempt) => {
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(new RegExp(`^${field}: `));
});
