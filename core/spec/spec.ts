import type { Substrate } from '../geometry/geometry.js';
import type { Plan } from '../layout/plan.js';

export interface Laminate extends Substrate {
  name: string;
  roughnessUm: number;
}

export interface Process {
  name: string;
  minTraceMm: number;
  minGapMm: number;
  minDrillMm: number;
  annularRingMm: number;
  edgeClearanceMm: number;
  /** A finished trace is within this much of its nominal width. */
  etchToleranceMm: number;
  /** Width added to every trace in the artwork only (half on each edge). */
  etchCompensationMm: number;
  platedHoles: boolean;
}

/** The land of an edge-launch connector. Lengths run from the board edge inwards. */
export interface Connector {
  name: string;
  boardMm: number;
  signalLengthMm: number;
  signalWidthMm: number;
  groundLengthMm: number;
  groundWidthMm: number;
  /** From the signal pad's centre line to each ground pad's. */
  groundOffsetMm: number;
}

export type ResistorPackage = '0402' | '0603' | '0805';
export type ResistorSeries = 'E24' | 'E96';

/** What the balun must reach. Levels in dB are positive: 20 means at or below −20 dB. */
export interface Limits {
  /** Full width of the band around the centre over which match, isolation and balance hold. 0: the centre alone. */
  bandPercent: number;
  matchDb: number;
  isolationDb: number;
  amplitudeBalanceDb: number;
  phaseBalanceDeg: number;
  excessLossDb: number;
  /** The stop band runs from twice the centre frequency to this multiple of it. */
  stopRatio: number;
  /** These three do not apply to the conventional ring. */
  suppressionDb: number;
  stopIsolationDb: number;
  areaPercent: number;
}

/** A quarter-wave cell: coupled strips with an open stub, from a Chebyshev T prototype. */
export interface CellSlot {
  kind: 'cell';
  rippleDb: number;
  /** The prototype's cutoff over the centre frequency. */
  cutoffRatio: number;
  z0eOhm: number;
  z0oOhm: number;
  /** What equals the branch's impedance: the prototype's (`paper`) or the cell's image impedance (`exact`). */
  reading: 'paper' | 'exact';
  /** The stub's impedance, or the wanted notch over the centre frequency. */
  stub: { zsOhm: number } | { notchRatio: number };
}

export type Slot = { kind: 'line' } | CellSlot;

export type Preset = 'conventional' | 'paper' | 'compact';

/** Dimensions that a search, a tune or an edit has settled, and what they were settled for. */
export interface FixedPlan {
  plan: Plan;
  frequencyGhz: number;
  z0Ohm: number;
  substrate: Substrate;
  /** Whether the full-wave solver has corrected it. */
  tuned: boolean;
}

export interface Ring {
  preset: Preset | 'custom';
  /**
   * Six quarter waves, in order round the ring: 0 from port 1 to port 2; 1 and 2 from the resistor to port 3;
   * 3, 4 and 5 from port 3 back to port 1.
   */
  slots: Slot[];
  /** When present it is drawn instead of the slots. */
  fixed?: FixedPlan;
}

/** Everything that decides a design. Plain data. */
export interface Spec {
  name: string;
  frequencyGhz: number;
  z0Ohm: number;
  laminate: Laminate;
  process: Process;
  /** Null: the catalogue's connector that fits the board's thickness. */
  connector: Connector | null;
  resistor: { package: ResistorPackage; series: ResistorSeries };
  board: { mountingHoles: boolean; maskOverRf: boolean };
  limits: Limits;
  ring: Ring;
  /** Tuned dimensions of the conventional balun that the ring is compared with. */
  conventional?: FixedPlan;
}
