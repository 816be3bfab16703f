import type { Spec } from '../../core/spec/spec.js';

/** What a search or a tune answers to, as text to compare. The name and the board round the ring do not count. */
export function requirementsOf({ frequencyGhz, z0Ohm, laminate, process, resistor, limits }: Spec): string {
  return JSON.stringify([frequencyGhz, z0Ohm, laminate, process, resistor, limits]);
}
