// Least squares at a kink, as in a broken line, or where a column of the Jacobian vanishes, as that
// of k does in exp(-k² t). On either side the linear model points across, and so no step gains.
//
// The gradients of both sides together show the way: the shortest vector in their convex hull leads
// along the kink, and is 0 at a minimum (P. Wolfe, "A method of conjugate subgradients for minimizing
// nondifferentiable functions", Math. Programming Study 3, 1975). Lengths are those of the linear
// model, so that with one gradient the step is the Gauss-Newton step.

import { OPTIMAL_KINK, type Termination, WALL, WITHIN_NOISE } from '@optim/core/internal';
import { dot, norm, shortestInHull } from '@optim/linalg/internal';
import { SMALL_DECREASE } from '../convergence.js';
import { Subproblem } from '../subproblem.js';
import {
  type DenseIteration,
  isGradientSound,
  linearizeAtTrial,
  sidestep,
} from './sample-gradient.js';

/** A step must bring this share of the decrease that its slope predicts. */
const SUFFICIENT = 0.1;
/** Each trial step is this many times shorter than the last. */
const BACKTRACK = 4;
/** The gradients to sample at one point, beyond four for each variable. */
const SPARE_SAMPLES = 20;
/** A sample tells something new if it shortens the combined gradient to this share. */
const SHORTENING = 0.999;
/** The search gives up after this many samples in a row that do not. */
const MOST_FRUITLESS = 5;
/** Points count as nearby while their cost differs by this share of the decrease in sight. */
const NEIGHBOURHOOD = 1e-3;
/** After this many steps in a row that need no second gradient, there is no kink to follow. */
const MOST_PLAIN_STEPS = 3;
/** A bound acts as a penalty whose slope is this many times that of the cost. */
const PENALTY = 1e3;
/** A jump in the cost passes for noise if it keeps no more than this share of it out of reach. */
const LARGEST_LOSS = 1e-3;

/** What a search along one direction met. After `'sample'` the trial point is just beyond a kink. */
type LineOutcome = 'descent' | 'sample' | 'jump' | 'wall' | 'nothing';

/**
 * Backtracks along `step`, whose slope predicts `decrease`, until the cost falls by enough, or the
 * trial point is so near that it differs by no more than `nearby`.
 */
function searchLine(
  { problem }: DenseIteration,
  step: Float64Array,
  decrease: number,
  nearby: number,
): LineOutcome {
  const { cost } = problem.current;
  let lastRise = NaN;
  for (let predicted = decrease; ; predicted /= BACKTRACK) {
    const rise = problem.attempt(step) - cost;
    if (Number.isNaN(rise)) return lastRise === Infinity ? 'wall' : 'nothing';
    const isSufficient = -rise > SUFFICIENT * predicted;
    if (isSufficient && -rise > nearby) return 'descent';
    if (isSufficient && lastRise < Infinity) {
      // This trial is short of the kink, and gains too little to matter. The last one was beyond.
      for (let j = 0; j < step.length; j++) step[j] *= BACKTRACK;
      problem.attempt(step);
      return 'sample';
    }
    const isNear = predicted <= nearby;
    if (isNear && rise <= nearby) return lastRise === Infinity ? 'wall' : 'sample';
    // A rise that does not shrink with the step is a jump.
    const isJump = isNear && rise < Infinity && rise > 0.9 * lastRise;
    if (isJump && decrease <= Math.min(BACKTRACK * rise, LARGEST_LOSS * cost)) return 'jump';
    lastRise = rise;
    for (let j = 0; j < step.length; j++) step[j] /= BACKTRACK;
  }
}

/** The linearization's direction of descent, alone and with a penalty on each bound that is met. */
function descentsWithBounds(
  { problem, linear }: DenseIteration,
  metric: Subproblem,
): Float64Array[] {
  const descent = metric.whiten(linear.descent);
  const descents = [descent];
  for (const j of metric.variables) {
    for (const side of [1, -1]) {
      if (problem.room(j, side) !== 0) continue;
      const inward = metric.whiten(linear.descent.map((_, i) => (i === j ? -side : 0)));
      const weight = (PENALTY * norm(descent)) / norm(inward);
      if (weight < Infinity) descents.push(descent.map((entry, i) => entry + weight * inward[i]));
    }
  }
  return descents;
}

/** Linearizes at the current point or, where differences fail there, just beside it. */
function linearizeSoundly(iteration: DenseIteration): boolean {
  const { problem, linear, step } = iteration;
  // Steps that were searched for on the kink are long, and would reach across it.
  linear.restartDifferences();
  if (!linear.update() || linear.isBlocked) return false;
  if (isGradientSound(iteration)) return true;
  for (let turn = 0; turn < MOST_FRUITLESS; turn++) {
    sidestep(iteration, step.fill(0), turn);
    problem.attempt(step);
    if (linearizeAtTrial(iteration)) return true;
  }
  return false;
}

/** Gathers gradients around the current point, until they give a better trial point or a verdict. */
function searchBundle(
  iteration: DenseIteration,
  metric: Subproblem,
): Termination | 'plain-step' | 'step-along-kink' | 'undecided' {
  const { problem, linear, step } = iteration;
  if (!linearizeSoundly(iteration)) return 'undecided';
  metric.factor();
  const negligible = SMALL_DECREASE * problem.current.cost;
  const first = descentsWithBounds(iteration, metric);
  let bundle = [...first];
  let shortest = shortestInHull(bundle);
  let nearby = Math.max(NEIGHBOURHOOD * dot(shortest.point, shortest.point), negligible);
  let fruitless = 0;

  for (let count = 0; count < 4 * linear.n + SPARE_SAMPLES; count++) {
    const decrease = dot(shortest.point, shortest.point);
    if (decrease <= 2 * nearby) {
      // Directions that the model has left out were not searched.
      if (nearby === negligible) return linear.isTruncated ? 'undecided' : OPTIMAL_KINK;
      // The minimum is somewhere among the samples, so look again at a finer scale.
      nearby = Math.max(NEIGHBOURHOOD * nearby, negligible);
      bundle = [...first];
      shortest = shortestInHull(bundle);
      continue;
    }
    metric.stepAlong(shortest.point, step);
    const outcome = searchLine(iteration, step, decrease, nearby);
    if (outcome === 'descent') return count === 0 ? 'plain-step' : 'step-along-kink';
    if (outcome === 'jump') return WITHIN_NOISE;
    if (outcome === 'wall') return WALL;

    if (fruitless > 0 || outcome === 'nothing') {
      sidestep(iteration, step, fruitless);
      problem.attempt(step);
    }
    if (linearizeAtTrial(iteration)) {
      bundle.push(metric.whiten(linear.descent));
      shortest = shortestInHull(bundle, shortest.weights);
    }
    fruitless = dot(shortest.point, shortest.point) < SHORTENING * decrease ? 0 : fruitless + 1;
    if (fruitless === MOST_FRUITLESS) break;
  }
  return 'undecided';
}

/** Goes down along a kink, until it has a verdict or plain steps will serve again. */
export function followKink(iteration: DenseIteration): Termination | 'moved' | 'undecided' {
  const { problem, linear } = iteration;
  // The method factors afresh at each point, so its triangles are free until then.
  const metric = new Subproblem(linear, problem.workspace);
  const { isPrecise } = linear;
  // The short steps of forward differences seldom reach across the kink.
  linear.isPrecise = false;
  let plainSteps = 0;
  let finding = searchBundle(iteration, metric);
  while (finding === 'plain-step' || finding === 'step-along-kink') {
    plainSteps = finding === 'plain-step' ? plainSteps + 1 : 0;
    problem.moveToTrial();
    if (problem.run.finishIteration() || plainSteps === MOST_PLAIN_STEPS) break;
    finding = searchBundle(iteration, metric);
  }
  linear.isPrecise = isPrecise;
  return finding === 'plain-step' || finding === 'step-along-kink' ? 'moved' : finding;
}
