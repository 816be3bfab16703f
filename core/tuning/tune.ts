import { type Design, designBalun } from '../design/design.js';
import { fixPlan } from '../design/fixed-ring.js';
import { assessmentFrequencies } from '../design/sweep.js';
import { InputError } from '../errors.js';
import type { Geometry } from '../geometry/geometry.js';
import { closePlan } from '../layout/closure.js';
import { contextOf } from '../layout/context.js';
import type { Plan } from '../layout/plan.js';
import { resample } from '../measurement/resample.js';
import { type Check, checkDesign } from '../network/checks.js';
import type { Network } from '../network/network.js';
import type { Spec } from '../spec/spec.js';
import { SEARCH_CLEARANCE, shortfall, totalShortfall } from './aims.js';
import { correctionWith, fitShift } from './correction.js';
import { goalOf } from './goal.js';
import { type Job, optimise } from './optimise.js';
import { checkpoint, type Task } from './task.js';

export interface TuneOptions extends Task {
  /** The full-wave solver. */
  solve: (geometry: Geometry, frequenciesGhz: Float64Array, z0Ohm: number) => Promise<Network>;
  /** The most full-wave solutions to spend. */
  solves?: number;
}

export interface TuneResult {
  /** With the best dimensions found, whether or not they meet the limits. */
  spec: Spec;
  before: Network;
  after: Network;
  checks: Check[];
  met: boolean;
  /** The limit that is missed by most, or null when all are met. */
  binding: Check | null;
}

interface Trial {
  design: Design;
  /** On the grid that figures are read from, and on the optimiser's. */
  network: Network;
  atGoal: Network;
  checks: Check[];
  cost: number;
}

const MOST_SOLVES = 24;
/** Sought beyond the limit on suppression. */
const STOP_MARGIN_DB = 12;
const STOP_POINTS_PER_CENTRE = 40;
/** What a step costs. It falls after a step that worked and rises after one that did not. */
const RESTRAINT = { first: 2, least: 0.7, most: 60 };
/** With every limit met, the tuner stops when a step promises less than this share of the cost. */
const WORTHWHILE = 0.03;

function specWith(spec: Spec, plan: Plan): Spec {
  const preset = spec.ring.preset === 'paper' ? 'custom' : spec.ring.preset;
  return { ...spec, ring: { preset, slots: spec.ring.slots, fixed: fixPlan(spec, plan, true) } };
}

/**
 * Corrects a design until its full-wave response meets the limits, with margin where it can be had. Each step
 * optimises the circuit model as corrected by the latest solution, and is kept only if the solver confirms it.
 */
export async function tuneBalun(given: Spec, options: TuneOptions): Promise<TuneResult> {
  const start = designBalun(given);
  const { spec } = start;
  const { limits } = spec;
  const context = contextOf(spec);
  const plain = !start.plan.some((step) => step.kind === 'cell');
  const stopPoints = Math.max(8, Math.round(STOP_POINTS_PER_CENTRE * (limits.stopRatio - 2)));
  const goal = goalOf(spec, { stopMarginDb: plain ? null : STOP_MARGIN_DB, stopPoints });
  const limitMm2 = (start.conventionalAreaMm2 * limits.areaPercent) / 100;
  const job: Job = {
    context,
    goal,
    areaMm2: plain ? Infinity : Math.min(limitMm2, 1.015 * start.areaMm2),
    clearanceHeights: 0.85 * SEARCH_CLEARANCE,
    iterations: 20,
  };
  const grid = assessmentFrequencies(spec, 1001);
  const frequenciesGhz = Float64Array.from(new Set([...grid, ...goal.frequenciesGhz])).sort();
  const solves = options.solves ?? MOST_SOLVES;

  const costOf = (plan: Plan, atGoal: Network): number =>
    optimise(plan, { ...job, iterations: 0, correction: correctionWith(context, plan, atGoal) }).cost;
  const trialOf = async (design: Design): Promise<Trial> => {
    const solved = await options.solve(design.layout.geometry, frequenciesGhz, spec.z0Ohm);
    const [network, atGoal] = [resample(solved, grid), resample(solved, goal.frequenciesGhz)];
    return {
      design,
      network,
      atGoal,
      checks: checkDesign(design, network),
      cost: costOf(design.plan, atGoal),
    };
  };
  const designWith = (plan: Plan): Design | null => {
    try {
      return designBalun(specWith(spec, closePlan(context, plan)));
    } catch (error) {
      if (error instanceof InputError && error.field === 'ring.fixed') return null;
      throw error;
    }
  };

  await checkpoint(options, 0, 'Solving the design as it is');
  const first = await trialOf(start);
  let [current, best] = [first, first];
  let shift = fitShift(context, start.plan, first.atGoal);
  let restraint = RESTRAINT.first;
  for (let solved = 1; solved < solves && restraint < RESTRAINT.most; solved++) {
    const missed = best.checks.filter((check) => !check.pass).map((check) => check.label.toLowerCase());
    await checkpoint(
      options,
      solved / solves,
      `Step ${solved}: ${missed.length ? `working on ${missed.join(', ')}` : 'limits met, adding margin'}`,
    );
    const { plan } = current.design;
    const proposal = optimise(plan, {
      ...job,
      restraint,
      correction: correctionWith(context, plan, current.atGoal, shift),
    });
    if (
      missed.length === 0 &&
      solved > 1 &&
      proposal.cost > current.cost - WORTHWHILE * Math.max(1, current.cost)
    )
      break;
    const design = designWith(proposal.plan);
    const trial = design && (await trialOf(design));
    if (process.env.TRACE)
      console.log(
        solved,
        restraint.toFixed(2),
        current.cost.toFixed(1),
        proposal.cost.toFixed(1),
        trial?.cost.toFixed(1),
        trial?.checks.map((c) => c.value?.toFixed(2)).join(' '),
      );
    if (trial && (totalShortfall(trial.checks) - totalShortfall(best.checks) || trial.cost - best.cost) < 0)
      best = trial;
    if (!trial || trial.cost >= current.cost) {
      restraint *= 2.2;
      continue;
    }
    const kept = (current.cost - trial.cost) / (current.cost - proposal.cost);
    restraint = Math.max(RESTRAINT.least, restraint * (kept > 0.6 ? 0.6 : kept > 0.25 ? 0.9 : 1.3));
    current = trial;
    shift = fitShift(context, trial.design.plan, trial.atGoal, shift);
  }

  await checkpoint(options, 1, 'Done');
  const [binding = null] = best.checks
    .filter((check) => !check.pass)
    .sort((a, b) => shortfall(b) - shortfall(a));
  return {
    spec: specWith(spec, best.design.plan),
    before: first.network,
    after: best.network,
    checks: best.checks,
    met: !binding,
    binding,
  };
}
