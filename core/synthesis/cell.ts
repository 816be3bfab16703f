import { InputError } from '../errors.js';
import { findRoot } from '../math/roots.js';
import { brief, toDegrees } from '../math/units.js';
import { requireModeOrder } from '../microstrip/coupled.js';
import { requireWithin } from '../microstrip/ranges.js';
import { type CellCircuit, stubCapacitancePf, withStubImpedance } from './cell-response.js';
import { chebyshevPrototype } from './prototype.js';

export interface CellSpec {
  z0Ohm: number;
  rippleDb: number;
  cutoffGhz: number;
  /** Where the cell equals its prototype. */
  frequencyGhz: number;
  z0eOhm: number;
  z0oOhm: number;
  /** What `z0Ohm` is: the prototype's impedance (`paper`, the default) or the image impedance (`exact`). */
  reading?: 'paper' | 'exact';
  stub: { zsOhm: number } | { notchGhz: number };
}

export interface Cell extends CellCircuit {
  csPf: number;
  /** The lowest zero of Z21. */
  notchGhz: number | null;
  /** The line that the cell stands for at its frequency. */
  imageOhm: number;
  imageDeg: number;
  /** The line on each side that brings it to a quarter wave. Negative when the cell is longer than that. */
  leadDeg: number;
}

const STUB_OHM = { low: 1, high: 1000 };

/** The stub impedance that puts the notch where it is wanted, at constant stub capacitance. */
export function stubImpedanceFor(cell: CellCircuit, notchGhz: number): number {
  const notchAt = (logOhm: number): number => withStubImpedance(cell, Math.exp(logOhm)).notchGhz ?? Infinity;
  const [low, high] = [Math.log(STUB_OHM.low), Math.log(STUB_OHM.high)];
  const root = findRoot((logOhm) => notchGhz / notchAt(logOhm) - 1, low, high);
  if (root !== null && Math.abs(notchAt(root) / notchGhz - 1) < 1e-6) return Math.exp(root);

  // The lowest zero can jump to another branch as the stub changes, which leaves a gap in what it reaches.
  const reached = Array.from({ length: 200 }, (_, k) => notchAt(low + ((high - low) * k) / 199)).filter(
    Number.isFinite,
  );
  const below = reached.filter((f) => f < notchGhz);
  const above = reached.filter((f) => f > notchGhz);
  const nearest = [Math.max(...below), Math.min(...above)].filter(Number.isFinite).map((f) => brief(f));
  throw new InputError(
    'notch',
    `no stub from ${STUB_OHM.low} to ${STUB_OHM.high} Ω puts this cell's lowest notch at ${brief(notchGhz)} GHz`,
    `The nearest in range is ${nearest.join(' or ')} GHz: ask for that, or change z0e and z0o`,
  );
}

/** The five-step procedure of Lee and Hwang, with the misprints of their (5a), (8a) and (9) mended. */
export function synthesiseCell(spec: CellSpec): Cell {
  const { rippleDb, cutoffGhz, frequencyGhz, z0eOhm, z0oOhm, stub } = spec;
  requireWithin('z0', spec.z0Ohm, 0.1, 1000, 'Ω');
  requireWithin('ripple', rippleDb, 1e-6, 10, 'dB');
  requireWithin('cutoff', cutoffGhz, 1e-6, 1000, 'GHz');
  requireWithin('frequency', frequencyGhz, 1e-6, 1000, 'GHz');
  requireModeOrder(z0eOhm, z0oOhm);
  if ('zsOhm' in stub) requireWithin('zs', stub.zsOhm, STUB_OHM.low, STUB_OHM.high, 'Ω');
  else requireWithin('notch', stub.notchGhz, frequencyGhz, 1e4, 'GHz');

  const { g1, g2 } = chebyshevPrototype(rippleDb);
  const ratio = frequencyGhz / cutoffGhz;
  const imageCosine = 1 - g1 * g2 * ratio * ratio;
  if (imageCosine <= -1) {
    throw new InputError(
      'cutoff',
      `${brief(frequencyGhz)} GHz is in the stop band of a cell that cuts off at ${brief(cutoffGhz)} GHz`,
      `Give a cutoff above ${brief(frequencyGhz * Math.sqrt((g1 * g2) / 2))} GHz`,
    );
  }
  const image = Math.acos(imageCosine);
  const imagePerOhm = Math.sin(image) / (g2 * ratio);
  const prototypeOhm = spec.reading === 'exact' ? spec.z0Ohm / imagePerOhm : spec.z0Ohm;

  const tanPair = (g1 * prototypeOhm * ratio) / z0oOhm;
  const shuntSiemens = (g2 * ratio) / prototypeOhm;
  const [d, e] = [shuntSiemens * z0eOhm, shuntSiemens * z0oOhm];
  const stubSiemens =
    (2 * (d - 2 * tanPair + e * tanPair * tanPair)) / (z0eOhm * (d * tanPair + 2 - e * tanPair));
  if (!(stubSiemens > 0)) {
    throw new InputError(
      'z0e',
      `strips of ${brief(z0eOhm)}/${brief(z0oOhm)} Ω already have more capacitance than the prototype, so no open stub fits`,
      'Raise z0e and z0o, or lower z0',
    );
  }

  const thetaPDeg = toDegrees(Math.atan(tanPair));
  const unit = {
    frequencyGhz,
    z0eOhm,
    z0oOhm,
    thetaPDeg,
    zsOhm: 1,
    thetaSDeg: toDegrees(Math.atan(stubSiemens)),
  };
  const circuit = withStubImpedance(
    unit,
    'zsOhm' in stub ? stub.zsOhm : stubImpedanceFor(unit, stub.notchGhz),
  );
  return {
    ...circuit,
    csPf: stubCapacitancePf(circuit),
    imageOhm: prototypeOhm * imagePerOhm,
    imageDeg: toDegrees(image),
    leadDeg: (90 - toDegrees(image)) / 2,
  };
}
