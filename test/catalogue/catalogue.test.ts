import { describe, expect, it } from 'vitest';
import { CONNECTORS, connectorFor } from '../../core/catalogue/connectors.js';
import { DEFAULT_LAMINATE, LAMINATES } from '../../core/catalogue/laminates.js';
import { PROCESSES } from '../../core/catalogue/processes.js';
import { nearestResistor } from '../../core/catalogue/resistors.js';
import { InputError } from '../../core/errors.js';

describe('catalogues', () => {
  it('name every entry differently', () => {
    for (const list of [LAMINATES, PROCESSES, CONNECTORS]) {
      expect(new Set(list.map(({ name }) => name)).size).toBe(list.length);
    }
  });

  it.each([
    [0.762, 0.79],
    [0.813, 0.79],
    [1, 1.57],
    [1.6, 1.57],
    [3.2, 1.57],
  ])('give a %f mm laminate a connector for %f mm', (heightMm, boardMm) => {
    expect(connectorFor({ connector: null, laminate: { ...DEFAULT_LAMINATE, heightMm } }).boardMm).toBe(
      boardMm,
    );
  });

  it.each([
    [100, 'E24', 100],
    [141, 'E24', 150],
    [50, 'E24', 51],
    [50, 'E96', 49.9],
    [200, 'E96', 200],
    [97, 'E24', 100],
    [97, 'E96', 97.6],
  ] as const)('round %f Ω in %s to %f Ω', (ohm, series, nearest) => {
    expect(nearestResistor(ohm, series)).toBe(nearest);
  });

  it('refuse a resistance that is not positive', () => {
    expect(() => nearestResistor(0, 'E24')).toThrow(InputError);
  });
});
