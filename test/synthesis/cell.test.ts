import fc from 'fast-check';
import { expect, test } from 'vitest';
import { synthesiseCell } from '../../core/index.js';
import { solveLinear } from '../../core/math/linear.js';
import {
  approximateReactances,
  cellReactances,
  sweepCell,
  withStubImpedance,
} from '../../core/synthesis/cell-response.js';
import { chebyshevPrototype } from '../../core/synthesis/prototype.js';

const TABLE_2 = { rippleDb: 0.01, cutoffGhz: 2.45, frequencyGhz: 2.45, z0eOhm: 150, z0oOhm: 100 };
const degrees = (radians) => (radians * 180) / Math.PI;
const TABLE_1 = {
  frequencyGhz: 2.45,
  z0eOhm: 150.956,
  z0oOhm: 72.3521,
  thetaPDeg: 23.4974,
  zsOhm: 50,
  thetaSDeg: degrees(Math.atan(2 * Math.PI * 2.45e9 * 0.9174e-12 * 50)),
};

/** The coupled line's four-port, with ports 3 and 4 joined and loaded by the stub, driven by 1 A at port 1. */
function reducedFourPort({ z0eOhm, z0oOhm, thetaPDeg, zsOhm, thetaSDeg }, scale) {
  const theta = (thetaPDeg * scale * Math.PI) / 180;
  const [sum, difference] = [-(z0eOhm + z0oOhm) / 2, -(z0eOhm - z0oOhm) / 2];
  const [own, beside, across, along] = [
    sum / Math.tan(theta),
    difference / Math.tan(theta),
    difference / Math.sin(theta),
    sum / Math.sin(theta),
  ];
  const stub = -zsOhm / Math.tan((thetaSDeg * scale * Math.PI) / 180);
  const [i3, i4] = solveLinear(
    Float64Array.of(own + stub, beside + stub, beside + stub, own + stub),
    Float64Array.of(-across, -along),
  );
  return { x11Ohm: own + across * i3 + along * i4, x21Ohm: beside + along * i3 + across * i4 };
}

test.each([0.3, 1, 2.2, 4.1])(
  "Table 1's cell equals a reduction of the four-port at %f times its frequency",
  (scale) => {
    const [exact, reduced] = [cellReactances(TABLE_1, 2.45 * scale), reducedFourPort(TABLE_1, scale)];
    expect(exact.x11Ohm).toBeCloseTo(reduced.x11Ohm, 8);
    expect(exact.x21Ohm).toBeCloseTo(reduced.x21Ohm, 8);
  },
);

test("Table 1's cell has the independently computed Z-parameters, which the older approximation misses", () => {
  const { x11Ohm, x21Ohm } = cellReactances(TABLE_1, 2.45);
  expect(x11Ohm).toBeCloseTo(-11.26, 2);
  expect(x21Ohm).toBeCloseTo(-42.716, 2);
  expect(Math.abs(approximateReactances(TABLE_1, 2.45).x21Ohm - x21Ohm)).toBeGreaterThan(5);
  expect(approximateReactances(TABLE_1, 0.01).x21Ohm / cellReactances(TABLE_1, 0.01).x21Ohm).toBeCloseTo(
    1,
    4,
  );
});

test.each([
  [70.7, 30, 23.981, 14.029, 17.26, 67.1],
  [70.7, 50, 23.981, 22.609, 11.04, 67.1],
  [50, 40, 17.461, 29.782, 5.79, 47.5],
])('Table 2: %f Ω with a %f Ω stub', (z0Ohm, zsOhm, thetaPDeg, thetaSDeg, notchGhz, imageOhm) => {
  const cell = synthesiseCell({ ...TABLE_2, z0Ohm, stub: { zsOhm } });
  expect(Math.abs(cell.thetaPDeg - thetaPDeg)).toBeLessThan(0.01);
  expect(Math.abs(cell.thetaSDeg - thetaSDeg)).toBeLessThan(0.01);
  expect(Math.abs(cell.notchGhz / notchGhz - 1)).toBeLessThan(0.005);
  expect(cell.imageOhm).toBeCloseTo(imageOhm, 1);
  expect(cell.imageDeg).toBeCloseTo(67.076, 2);
});

test.each([
  [0.01, 0.6291, 0.9702],
  [0.5, 1.5963, 1.0967],
  [3, 3.3487, 0.7117],
])("the prototype for %f dB is that of Matthaei's tables", (rippleDb, g1, g2) => {
  expect(chebyshevPrototype(rippleDb).g1).toBeCloseTo(g1, 3);
  expect(chebyshevPrototype(rippleDb).g2).toBeCloseTo(g2, 3);
});

test('the exact reading is matched, and a wanted notch is a zero that leaves the pass band alone', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const holds = (z0Ohm, rippleDb, cutoffGhz, zsOhm) => {
    const spec = { ...TABLE_2, z0Ohm, rippleDb, cutoffGhz, reading: 'exact' };
    const { notchGhz } = synthesiseCell({ ...spec, stub: { zsOhm } });
    const cell = synthesiseCell({ ...spec, stub: { notchGhz } });
    expect(cell.imageOhm).toBeCloseTo(z0Ohm, 9);
    expect(cell.notchGhz).toBeCloseTo(notchGhz, 4);
    const { s } = sweepCell(cell, Float64Array.of(2.45, notchGhz), z0Ohm);
    expect(Math.hypot(s[0], s[1])).toBeLessThan(1e-9);
    expect(-degrees(Math.atan2(s[3], s[2]))).toBeCloseTo(cell.imageDeg, 6);
    expect(Math.hypot(s[10], s[11])).toBeLessThan(1e-4);
    expect(cellReactances(withStubImpedance(cell, 77), 2.45).x21Ohm).toBeCloseTo(
      cellReactances(cell, 2.45).x21Ohm,
      8,
    );
  };
  fc.assert(fc.property(between(35, 75), between(0.005, 0.1), between(2.4, 4), between(20, 110), holds), {
    seed: 3,
    numRuns: 40,
  });
});

test.each([
  ['cutoff', { cutoffGhz: 1 }],
  ['z0e', { z0eOhm: 60, z0oOhm: 40 }],
  ['notch', { stub: { notchGhz: 90 } }],
  ['ripple', { rippleDb: 0 }],
])('an impossible %s is refused by name', (field, change) => {
  expect(() => synthesiseCell({ ...TABLE_2, z0Ohm: 70.7, stub: { zsOhm: 50 }, ...change })).toThrow(
    new RegExp(`^${field}: `),
  );
});
