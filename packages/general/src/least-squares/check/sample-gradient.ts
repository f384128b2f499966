// Gradients beside a kink. Differences that reach across a slanting kink take some entries from one
// side and some from the other. Such a mixture is the gradient of neither, and could pass for 0.

import { unevenShare } from '@optim/core/internal';
import type { Iteration } from '../convergence.js';
import type { Linearization } from '../linearization.js';
import type { SumOfSquares } from '../sum-of-squares.js';

export type DenseIteration = Iteration<SumOfSquares, Linearization>;

/** The move that tests a gradient, as a share of each variable: that of forward differences. */
const TEST_MOVE = 1e-8;
/** The change in cost must match the gradient to this share of the terms that make it up. */
const TEST_TOLERANCE = 1e-4;
/** A sample is moved aside by this share of each variable, to get clear of the kink. */
const SIDESTEP = 1e-6;

/** The size of variable `j`. One near 0 borrows the move that would match the misfit, or its start. */
function sizeOf({ problem, linear }: DenseIteration, j: number): number {
  const { x, cost } = problem.current;
  const startSize = Math.abs(problem.variables.start[j]) || 1;
  return Math.max(Math.abs(x[j]), Math.min(Math.sqrt(cost) / linear.norms[j], startSize));
}

/** Whether the linearization predicts the change in cost over a short move. */
export function isGradientSound(iteration: DenseIteration): boolean {
  const { problem, linear } = iteration;
  if (problem.model?.jacobian) return true;
  const { x, cost } = problem.current;
  const move = x.map((_, j) => {
    const wanted = TEST_MOVE * sizeOf(iteration, j) * unevenShare(j);
    return Math.abs(wanted) < Math.abs(problem.room(j, wanted)) ? wanted : 0;
  });
  const terms = move.reduce((sum, entry, j) => sum + Math.abs(entry) * linear.norms[j], 0);
  const error = problem.costAfter(move) - cost + linear.predictedDecrease(move);
  return terms === 0 || Math.abs(error) <= TEST_TOLERANCE * terms * Math.sqrt(cost);
}

/** Adds to `step` a small move in no special direction. An odd `turn` mirrors the one before. */
export function sidestep(iteration: DenseIteration, step: Float64Array, turn: number): void {
  const sign = turn % 2 === 0 ? 1 : -1;
  const first = step.length * (1 + Math.floor(turn / 2));
  for (let j = 0; j < step.length; j++) {
    step[j] += sign * SIDESTEP * sizeOf(iteration, j) * unevenShare(first + j);
  }
}

/** Linearizes at the trial point, and stays at the current one. Returns whether that is sound. */
export function linearizeAtTrial(iteration: DenseIteration): boolean {
  const { problem, linear } = iteration;
  if (problem.trial.cost === Infinity) return false;
  problem.moveToTrial();
  const isSound = linear.update() && !linear.isBlocked && isGradientSound(iteration);
  problem.moveToTrial();
  return isSound;
}
