import { simulateFullWave } from '../fullwave/simulate.js';
import type { Geometry } from '../geometry/geometry.js';
import type { Network } from '../network/network.js';
import { warn } from './output.js';
import { withSolverPool } from './solver-pool.js';

export type Solve = (geometry: Geometry, frequenciesGhz: Float64Array, z0Ohm: number) => Promise<Network>;

/** Lends the full-wave solver, on every core, to work that calls it several times. Each warning is said once. */
export function withSolver<T>(work: (solve: Solve) => Promise<T>): Promise<T> {
  const said = new Set<string>();
  return withSolverPool((workers) =>
    work(async (geometry, frequenciesGhz, z0Ohm) => {
      const { network, warnings } = await simulateFullWave(geometry, { frequenciesGhz, z0Ohm, workers });
      for (const text of warnings.filter((warning) => !said.has(warning))) {
        said.add(text);
        warn(text);
      }
      return network;
    }),
  );
}
