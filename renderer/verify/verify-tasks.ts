import type { Design } from '../../core/design/design.js';
import { assessmentFrequencies } from '../../core/design/sweep.js';
import { estimateFullWave, type FullWaveEstimate } from '../../core/fullwave/estimate.js';
import type { MeshSetting } from '../../core/fullwave/settings.js';
import { simulateFullWave, type FullWaveResult } from '../../core/fullwave/simulate.js';
import type { Network } from '../../core/network/network.js';
import type { Report } from '../jobs/protocol.js';
import { solverWorkers } from '../jobs/solver.js';

interface Problem {
  design: Design;
  mesh: MeshSetting;
}

const POINTS = 1001;

export function estimate({ design, mesh }: Problem): FullWaveEstimate {
  return estimateFullWave(design.layout.geometry, {
    frequenciesGhz: assessmentFrequencies(design.spec, POINTS),
    mesh,
  });
}

export function solve(
  { design, mesh }: Problem,
  report: Report<{ network?: Network }>,
): Promise<FullWaveResult> {
  return simulateFullWave(design.layout.geometry, {
    frequenciesGhz: assessmentFrequencies(design.spec, POINTS),
    z0Ohm: design.spec.z0Ohm,
    mesh,
    workers: solverWorkers(),
    onProgress: report,
  });
}
