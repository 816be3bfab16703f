import { designBalun, type Design } from '../design/design.js';
import { fixPlan } from '../design/fixed-ring.js';
import { sweepDesign, type Deviation } from '../design/sweep.js';
import type { Plan } from '../layout/plan.js';
import type { Network } from '../network/network.js';
import { traceOf } from '../network/traces.js';
import type { Spec } from '../spec/spec.js';

/**
 * A balun's centre: where, nearest to `nearGhz`, its outputs are exactly in antiphase. That is far sharper than the
 * best match. Null if there is no such frequency within a quarter of it.
 */
export function centreGhz(network: Network, nearGhz: number): number | null {
  const f = network.frequenciesGhz;
  const phase = traceOf(network, 'phaseBalance') ?? [];
  let best: number | null = null;
  for (let k = 1; k < phase.length; k++) {
    const [a, b] = [phase[k - 1], phase[k]];
    if (a * b > 0 || a === b || Math.abs(a - b) > 90) continue;
    const ghz = f[k - 1] + ((f[k] - f[k - 1]) * a) / (a - b);
    if (Math.abs(ghz - nearGhz) < Math.abs((best ?? 1.25 * nearGhz) - nearGhz)) best = ghz;
  }
  return best;
}

export function circuitCentreGhz(design: Design, deviation: Deviation = {}): number | null {
  const { frequencyGhz } = design.spec;
  const grid = Float64Array.from({ length: 101 }, (_, k) => frequencyGhz * (0.75 + k / 200));
  return centreGhz(sweepDesign(design, grid, deviation), frequencyGhz);
}

/** The specification with this plan, its lengths stretched alike until the circuit model is centred at `targetGhz`. */
export function stretchedTo(spec: Spec, plan: Plan, targetGhz: number): Spec {
  const withPlan = (steps: Plan): Spec => ({
    ...spec,
    ring: { ...spec.ring, fixed: fixPlan(spec, steps, false) },
  });
  let design = designBalun(withPlan(plan));
  for (let round = 0; round < 6; round++) {
    const factor = (circuitCentreGhz(design) ?? targetGhz) / targetGhz;
    if (Math.abs(factor - 1) < 1e-4) break;
    design = designBalun(withPlan(stretch(design.plan, factor, spec)));
  }
  return withPlan(design.plan);
}

function stretch(plan: Plan, factor: number, { process }: Spec): Plan {
  const leastMm = Math.max(process.minGapMm, process.minTraceMm) + Math.abs(process.etchCompensationMm);
  const scaled = (sizeMm: number): number => Math.max(Math.min(sizeMm, leastMm), sizeMm * factor);
  return plan.map((step) => {
    if (step.kind === 'line') return { ...step, lengthMm: scaled(step.lengthMm) };
    return step.kind === 'cell'
      ? { ...step, pairMm: scaled(step.pairMm), stubMm: scaled(step.stubMm) }
      : step;
  });
}
