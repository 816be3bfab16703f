import { columnsOf } from '../algebra/heap.js';
import { squaredNorms } from '../algebra/orthonormal.js';
import type { Circuit } from '../circuit.js';
import type { Team } from '../team.js';
import { extendBasis, reserveBasis, seedBasis } from './basis.js';
import { packedSize, TERMS } from './model.js';
import { compressKernels, projectModel, type Workspace } from './project.js';
import { findResiduals } from './residual.js';
import type { Point } from './scattering.js';

const EVEN_TRIALS = 6;
const GOLDEN = 0.618034;

/** The first reduced model, with room to grow to `room` patterns. */
export async function startModel(
  team: Team,
  circuit: Circuit,
  z0Ohm: number,
  room: number,
): Promise<Workspace> {
  const { heap } = team;
  const { problem, matrices, coupling, shift } = circuit;
  const { substrate, wavenumbers, unknowns } = problem;
  const ports = problem.feeds.length;
  const { kernels, shares } = compressKernels(heap, problem);
  const basis = reserveBasis(heap, problem, room);
  const model = {
    ...{ substrate, z0Ohm, shift, wavenumbers, size: 0, kernelShares: shares },
    terms: heap.reserve(TERMS.length + 2 * kernels.rows, packedSize(room)),
    coupling: heap.copy(
      columnsOf(coupling, unknowns, 2 * ports),
      heap.reserve(coupling.rows, 2 * ports + room),
    ),
    portCurrents: heap.reserve(ports, room),
  };
  const space = { problem, matrices, coupling, kernels, basis, model };
  await seedBasis(team, problem, matrices, basis);
  await projectModel(team, space);
  return space;
}

/** Where to test the model: both ends, points between that move with each round, and the strongest resonances. */
export function trialPoints(points: Point[], round: number, mostPeaks: number): number[] {
  const last = points.length - 1;
  const even = Array.from({ length: EVEN_TRIALS }, (_, k) =>
    Math.round(last * Math.sqrt((k + (((round + 1) * GOLDEN) % 1)) / EVEN_TRIALS)),
  );
  const peaks = points
    .map((_, k) => k)
    .filter(
      (k) => k > 0 && k < last && points[k].energy > Math.max(points[k - 1].energy, points[k + 1].energy),
    )
    .sort((a, b) => points[b].energy - points[a].energy);
  return [...new Set([0, last, ...even, ...peaks.slice(0, mostPeaks)])];
}

/**
 * Tests the model against the full equations. Returns the estimated error in S, after adding the patterns that were
 * missing if it is above the tolerance.
 */
export async function improveModel(
  team: Team,
  space: Workspace,
  wavenumbers: number[],
  tolerance: number,
): Promise<number> {
  const { heap } = team;
  const top = heap.top;
  const residuals = await findResiduals(team, space, wavenumbers);
  const norms = squaredNorms(heap, residuals);
  const error = Math.max(...norms.map((norm, row) => norm + norms[row ^ 1]));
  if (globalThis.process?.env.FW)
    console.log(space.basis.size, space.kernels.rows, wavenumbers.length, error);
  if (error > tolerance) {
    await extendBasis(
      team,
      space.problem,
      space.matrices,
      space.basis,
      residuals,
      Math.max(tolerance / 20, error / 1e4),
    );
    await projectModel(team, space);
  }
  heap.top = top;
  return error;
}
