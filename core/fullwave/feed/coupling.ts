import { type Complex, complex, multiply, scale, subtract } from '../../math/complex.js';
import { columnsOf, type Heap, type Matrix, rowsOf } from '../algebra/heap.js';
import { sin } from '../green/complex-functions.js';
import { valueAt } from '../green/retarded.js';
import { FIELD_ROWS, FieldOfCell } from '../matrix/fill.js';
import { fromCells, MOMENTS } from '../matrix/currents.js';
import { fromGrid, GRID_BLOCKS } from '../matrix/grid.js';
import { PairIntegrator } from '../matrix/pair.js';
import { leftOf, moved } from '../mesh/cell.js';
import type { Problem } from '../problem.js';
import { defineTask } from '../team.js';
import { fade, type Feed, laneCells, seenFromMesh, SEGMENTS } from './feed.js';
import { feedWaves, type Wave } from './wave.js';

/**
 * What a feed can carry, each divided by the power of k0 that keeps it finite at 0 Hz: the current cos(βx) over k0²,
 * the current sin(βx) over k0, and a ramp down the first segment, less its static charge, over k0².
 */
export const SHAPES = ['cosine', 'sine', 'ramp'] as const;
export type Shape = (typeof SHAPES)[number];

/**
 * A port's coupling has a real and an imaginary row for each sample frequency and shape, and a last pair for a unit
 * charge on its first segment. Its columns are the problem's current patterns.
 */
export const couplingRow = (node: number, shape: Shape): number =>
  2 * (node * SHAPES.length + SHAPES.indexOf(shape));
export const couplingRows = (nodes: number): number => 2 * (nodes * SHAPES.length + 1);

/** The static rows kept per segment: its charge, the loss of that charge, its mean current and its slope. */
const SEGMENT_ROWS = 4;
const FIELD_ROW_OF = [0, MOMENTS, 1, 3];

interface Load {
  /** The rise in current along a segment, and the current integrated over it. */
  rise: Complex;
  sum: Complex;
}

function loadsOf(shape: Shape, { phase }: Wave, k0: number, lengthMm: number): Load[] {
  if (shape === 'ramp') return [{ rise: complex(-1 / k0 ** 2), sum: complex(lengthMm / 2 / k0 ** 2) }];
  const sine = (segments: number, lead = 0): Complex =>
    sin(complex(phase.re * segments + lead, phase.im * segments));
  const cosine = (segments: number): Complex => sine(segments, Math.PI / 2);
  const [halfSine, halfCosine] = [sine(0.5), cosine(0.5)];
  return Array.from({ length: SEGMENTS }, (_, m) => {
    const [value, slope] =
      shape === 'sine' ? [sine(m + 0.5), cosine(m + 0.5)] : [cosine(m + 0.5), scale(sine(m + 0.5), -1)];
    const factor = fade(m) / (shape === 'sine' ? k0 : k0 * k0);
    return {
      rise: scale(multiply(slope, halfSine), 2 * factor),
      sum: scale(multiply(value, halfCosine), lengthMm * factor),
    };
  });
}

function fillSegmentFields(heap: Heap, problem: Problem, feed: Feed, segments: Matrix, field: Matrix): void {
  const { cells, currents } = problem;
  const fieldOf = new FieldOfCell(heap, problem.staticTable, cells, currents);
  heap.clear(segments);
  for (let m = 0; m < SEGMENTS; m++) {
    const seen = seenFromMesh(feed, m);
    laneCells(seen, m).forEach((cell, lane) => {
      fieldOf.compute(cell, cells.length, field);
      FIELD_ROW_OF.forEach((fieldRow, n) => {
        const share = n < 2 ? seen.lanes[lane].charge : seen.lanes[lane].current;
        const [from, to] = [heap.row(field, fieldRow), heap.row(segments, SEGMENT_ROWS * m + n)];
        for (let k = 0; k < to.length; k++) to[k] += share * from[k];
      });
    });
  }
}

/** For one sample frequency: rows of grid nodes by segment, for both parts of both potentials. */
function retardedFields(
  heap: Heap,
  { grid, retarded }: Problem,
  feed: Feed,
): (node: number, out: Matrix) => void {
  const filaments = Array.from({ length: SEGMENTS }, (_, m) =>
    seenFromMesh(feed, m).lanes.map((lane) => {
      const [x, y] = moved(
        moved(feed.origin, feed.way, (m + 0.5) * feed.segmentMm),
        leftOf(feed.way),
        lane.offsetMm,
      );
      const steps = new Float64Array(grid.i.length);
      for (let n = 0; n < steps.length; n++)
        steps[n] =
          Math.sqrt((grid.i[n] * grid.pitchMm - x) ** 2 + (grid.j[n] * grid.pitchMm - y) ** 2) /
          retarded.stepMm;
      return { lane, steps };
    }),
  );
  return (node, out) => {
    heap.clear(out);
    for (let part = 0; part < 4; part++) {
      const values = heap.row(retarded.values, 4 * node + part);
      filaments.forEach((own, m) => {
        const row = heap.row(out, part * SEGMENTS + m);
        for (const { lane, steps } of own) {
          const share = part < 2 ? lane.current : lane.charge;
          for (let n = 0; n < row.length; n++) row[n] += share * valueAt(values, steps[n]);
        }
      });
    }
  };
}

export function couplingScratch({ currents, grid, wavenumbers }: Problem): { rows: number; columns: number } {
  return {
    rows: 2 * SEGMENT_ROWS * SEGMENTS + FIELD_ROWS + couplingRows(wavenumbers.length) + 16,
    columns: Math.max(currents.starts.length, grid.i.length, SEGMENT_ROWS * SEGMENTS),
  };
}

/** One item for each port. */
export const coupleFeed = defineTask(
  'couple-feed',
  (heap, { problem, coupling }: { problem: Problem; coupling: Matrix }, scratch) =>
    (port) => {
      const { wavenumbers, grid, cells, currents, unknowns, feeds } = problem;
      const { lossTangent } = problem.substrate;
      const feed = feeds[port];
      const own = heap.clear(
        rowsOf(coupling, port * couplingRows(wavenumbers.length), couplingRows(wavenumbers.length)),
      );
      let used = 0;
      const take = (rows: number, columns: number): Matrix =>
        columnsOf(rowsOf(scratch, (used += rows) - rows, rows), 0, columns);
      const [segments, field] = [take(SEGMENT_ROWS * SEGMENTS, own.columns), take(FIELD_ROWS, own.columns)];
      const weights = heap.clear(take(own.rows, segments.rows));
      const [onGrid, gridWeights, potentials] = [
        take(4 * SEGMENTS, grid.i.length),
        take(4, 4 * SEGMENTS),
        take(4, grid.i.length),
      ];
      fillSegmentFields(heap, problem, feed, segments, field);
      const fillOnGrid = retardedFields(heap, problem, feed);
      const integrator = new PairIntegrator(heap.flat(problem.staticTable));
      const gridVector = new Float64Array(GRID_BLOCKS * grid.i.length);
      const felt = new Float64Array(MOMENTS * cells.length);
      const put = (matrix: Matrix, row: number, column: number, value: Complex): void => {
        heap.row(matrix, row)[column] += value.re;
        heap.row(matrix, row + 1)[column] += value.im;
      };
      const putCharge = (row: number, m: number, charge: Complex): void => {
        put(weights, row, SEGMENT_ROWS * m, charge);
        put(weights, row, SEGMENT_ROWS * m + 1, multiply(charge, complex(0, lossTangent)));
      };

      feedWaves(heap, feed, integrator, problem.retarded, wavenumbers, problem.substrate).forEach(
        (wave, node) => {
          const k0 = wavenumbers[node];
          fillOnGrid(node, onGrid);
          for (const shape of SHAPES) {
            const row = couplingRow(node, shape);
            const loads = loadsOf(shape, wave, k0, feed.segmentMm);
            heap.clear(gridWeights);
            loads.forEach(({ rise, sum }, m) => {
              if (shape !== 'ramp') putCharge(row, m, rise);
              put(weights, row, SEGMENT_ROWS * m + 2, scale(sum, -(k0 ** 2)));
              put(weights, row, SEGMENT_ROWS * m + 3, scale(rise, -(k0 ** 2)));
              [scale(sum, -(k0 ** 4)), scale(rise, k0 ** 2)].forEach((value, potential) => {
                put(gridWeights, 2 * potential, 2 * potential * SEGMENTS + m, value);
                put(
                  gridWeights,
                  2 * potential,
                  (2 * potential + 1) * SEGMENTS + m,
                  multiply(value, complex(0, 1)),
                );
              });
            });
            heap.addProduct(heap.clear(potentials), gridWeights, onGrid);
            for (const part of [0, 1]) {
              const vector = heap.row(potentials, part);
              for (let n = 0; n < vector.length; n++) {
                gridVector[n] = vector[n] * feed.way[0];
                gridVector[vector.length + n] = vector[n] * feed.way[1];
              }
              gridVector.set(heap.row(potentials, 2 + part), 2 * vector.length);
              fromGrid(grid, gridVector, felt);
              // The probes, which come last, read the static potential only.
              fromCells(
                currents,
                felt,
                heap.row(own, row + part).subarray(0, unknowns + feeds.length),
                cells.length,
              );
            }
            if (shape === 'ramp') continue;
            // The port's voltage is the free wave's, plus whatever static potential is there beyond that wave's own.
            const voltage = shape === 'sine' ? wave.impedance : complex(0);
            put(
              own,
              row,
              unknowns + feeds.length + port,
              subtract(voltage, multiply(wave.elastance, loads[0].rise)),
            );
          }
        },
      );
      putCharge(own.rows - 2, 0, complex(1));
      heap.addProduct(own, weights, segments);
    },
);
