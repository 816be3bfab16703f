import { findRoot } from '../math/roots.js';
import { toDegrees, toRadians } from '../math/units.js';
import type { Network } from '../network/network.js';

/** The ideal coupled line with an open stub: lossless, with no junctions, both modes at one speed. */
export interface CellCircuit {
  /** Where the angles are given. */
  frequencyGhz: number;
  z0eOhm: number;
  z0oOhm: number;
  thetaPDeg: number;
  zsOhm: number;
  thetaSDeg: number;
}

/** Z11 and Z21 are j times these. */
export interface Reactances {
  x11Ohm: number;
  x21Ohm: number;
}

/** A reactance as numerator and denominator, neither of which has a pole. */
type Ratio = [number, number];

function anglesAt(cell: CellCircuit, frequencyGhz: number): [number, number] {
  const scale = frequencyGhz / cell.frequencyGhz;
  return [toRadians(cell.thetaPDeg) * scale, toRadians(cell.thetaSDeg) * scale];
}

/** The odd mode sees the joint as a short; the even mode sees half of the stub. */
function modeReactances(cell: CellCircuit, frequencyGhz: number): { even: Ratio; odd: Ratio } {
  const [pair, stub] = anglesAt(cell, frequencyGhz);
  const [loadTop, loadBottom] = [2 * cell.zsOhm * Math.cos(stub), cell.z0eOhm * Math.sin(stub)];
  const [sin, cos] = [Math.sin(pair), Math.cos(pair)];
  return {
    even: [cell.z0eOhm * (loadBottom * sin - loadTop * cos), loadBottom * cos + loadTop * sin],
    odd: [cell.z0oOhm * sin, cos],
  };
}

/** The exact two-port: equation (4) of Lee and Hwang. */
export function cellReactances(cell: CellCircuit, frequencyGhz: number): Reactances {
  const modes = modeReactances(cell, frequencyGhz);
  const [even, odd] = [modes.even[0] / modes.even[1], modes.odd[0] / modes.odd[1]];
  return { x11Ohm: (even + odd) / 2, x21Ohm: (even - odd) / 2 };
}

/** The older approximation, which adds the capacitances of the pair and the stub. For comparison only. */
export function approximateReactances(cell: CellCircuit, frequencyGhz: number): Reactances {
  const [pair, stub] = anglesAt(cell, frequencyGhz);
  const series = cell.z0oOhm * Math.tan(pair);
  const x21Ohm = -1 / (2 / (cell.z0eOhm / Math.tan(pair) + series) + Math.tan(stub) / cell.zsOhm);
  return { x11Ohm: x21Ohm + series, x21Ohm };
}

/** The lowest zero of Z21, or null when there is none before the pair or the stub is a few waves long. */
export function notchOf(cell: CellCircuit): number | null {
  const difference = (frequencyGhz: number): number => {
    const { even, odd } = modeReactances(cell, frequencyGhz);
    return even[0] * odd[1] - odd[0] * even[1];
  };
  const stepGhz = (0.25 * cell.frequencyGhz) / Math.max(cell.thetaPDeg, cell.thetaSDeg);
  for (let k = 0; k < 6000; k++) {
    if (difference((k + 1) * stepGhz) >= 0) return findRoot(difference, k * stepGhz, (k + 1) * stepGhz);
  }
  return null;
}

/** The stub's capacitance at the cell's frequency. */
export function stubCapacitancePf({ frequencyGhz, zsOhm, thetaSDeg }: CellCircuit): number {
  return (1e3 * Math.tan(toRadians(thetaSDeg))) / (2 * Math.PI * frequencyGhz * zsOhm);
}

/** The same cell with another stub of equal capacitance, which moves only the notch. */
export function withStubImpedance<T extends CellCircuit>(
  cell: T,
  zsOhm: number,
): T & { notchGhz: number | null } {
  const thetaSDeg = toDegrees(Math.atan((Math.tan(toRadians(cell.thetaSDeg)) * zsOhm) / cell.zsOhm));
  const changed = { ...cell, zsOhm, thetaSDeg };
  return { ...changed, notchGhz: notchOf(changed) };
}

/** The cell alone between two ports: a low-pass filter. */
export function sweepCell(cell: CellCircuit, frequenciesGhz: Float64Array, z0Ohm: number): Network {
  const s = new Float64Array(8 * frequenciesGhz.length);
  const reflectionAngle = ([top, bottom]: Ratio): number => Math.PI - 2 * Math.atan2(top, z0Ohm * bottom);
  frequenciesGhz.forEach((frequencyGhz, point) => {
    const modes = modeReactances(cell, frequencyGhz);
    const [even, odd] = [reflectionAngle(modes.even), reflectionAngle(modes.odd)];
    const back = [(Math.cos(even) + Math.cos(odd)) / 2, (Math.sin(even) + Math.sin(odd)) / 2];
    const through = [(Math.cos(even) - Math.cos(odd)) / 2, (Math.sin(even) - Math.sin(odd)) / 2];
    s.set([...back, ...through, ...through, ...back], 8 * point);
  });
  return { model: 'ideal', ports: 2, z0Ohm, frequenciesGhz, s };
}
