import { requireModeOrder } from '../../core/microstrip/coupled.js';
import {
  notchOf,
  stubCapacitancePf,
  withStubImpedance,
  type CellCircuit,
} from '../../core/synthesis/cell-response.js';
import { stubImpedanceFor, synthesiseCell, type Cell, type CellSpec } from '../../core/synthesis/cell.js';

/** A cell given by its angles has no prototype, and so no image parameters. */
export type ExploredCell = CellCircuit & Pick<Cell, 'csPf' | 'notchGhz'> & Partial<Cell>;

const paperCell = (z0Ohm: number, zsOhm: number): CellSpec => ({
  z0Ohm,
  rippleDb: 0.01,
  cutoffGhz: 2.45,
  frequencyGhz: 2.45,
  z0eOhm: 150,
  z0oOhm: 100,
  reading: 'paper',
  stub: { zsOhm },
});

/** The inputs of Lee and Hwang's Table 2. */
export const PAPER_CELLS = [paperCell(70.7, 30), paperCell(70.7, 50), paperCell(50, 40)];

/** Their Table 1, behind Fig. 5 and Fig. 6. This stub has its 0.9174 pF. */
export const TABLE_1: CellCircuit = {
  frequencyGhz: 2.45,
  z0eOhm: 150.956,
  z0oOhm: 72.3521,
  thetaPDeg: 23.4974,
  zsOhm: 50,
  thetaSDeg: 35.2266,
};

/** The cell on the explorer's bench. It is no part of the project. An edit that has no answer throws and changes nothing. */
class Explorer {
  from = $state<'prototype' | 'angles'>('prototype');
  prototype = $state.raw(PAPER_CELLS[1]);
  cell = $state.raw<ExploredCell>(synthesiseCell(PAPER_CELLS[1]));
  portOhm = $state(PAPER_CELLS[1].z0Ohm);

  synthesise(change: Partial<CellSpec>): void {
    const prototype = { ...this.prototype, ...change };
    this.cell = synthesiseCell(prototype);
    this.prototype = prototype;
    this.portOhm = prototype.z0Ohm;
    this.from = 'prototype';
  }

  setAngles(change: Partial<CellCircuit>): void {
    const { frequencyGhz, z0eOhm, z0oOhm, thetaPDeg, zsOhm, thetaSDeg } = { ...this.cell, ...change };
    requireModeOrder(z0eOhm, z0oOhm);
    const circuit = { frequencyGhz, z0eOhm, z0oOhm, thetaPDeg, zsOhm, thetaSDeg };
    this.cell = { ...circuit, csPf: stubCapacitancePf(circuit), notchGhz: notchOf(circuit) };
    this.from = 'angles';
  }

  /** Changes what both ways of giving a cell have in common. */
  set(change: Partial<Pick<CellSpec, 'frequencyGhz' | 'z0eOhm' | 'z0oOhm'>>): void {
    if (this.from === 'prototype') this.synthesise(change);
    else this.setAngles(change);
  }

  /** The stub keeps its capacitance. */
  setStub(stub: CellSpec['stub']): void {
    if (this.from === 'prototype') return this.synthesise({ stub });
    const zsOhm = 'zsOhm' in stub ? stub.zsOhm : stubImpedanceFor(this.cell, stub.notchGhz);
    this.setAngles(withStubImpedance(this.cell, zsOhm));
  }
}

export const explorer = new Explorer();
