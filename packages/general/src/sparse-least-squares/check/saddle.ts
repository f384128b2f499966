// A symmetric start, such as all points on one spot or one line, can hold a run on a saddle: the
// Jacobian is singular in just the directions that would break the symmetry. A gauge freedom is
// singular too, but leaves the cost level, where a saddle bends it.

import { unevenShare } from '@optim/core/internal';
import type { BlockSquares } from '../block-squares.js';
import type { DampedSystem } from '../damped-system.js';
import type { SparseLinearization } from '../linearization.js';
import { findNullDirection } from '../rank.js';
import { squaredLength } from '../scale.js';
import type { Probe } from './probe.js';

/** The move along a null direction, as a share of one that could change the residuals entirely. */
const NULL_MOVE = 0.03;
/** Variables with no effect give no scale, so they try these multiples of their size, or of 1. */
const LENGTHS = [1e-9, 1e-6, 1e-4, 1e-2, 1, 1e2, 1e4];

/** Curvature that the model leaves out matters from this share of what it has. */
const LARGE_CURVATURE = 0.25;

/**
 * Whether the curvature of the residuals, which the linear model leaves out, could outweigh that of the
 * model. Only then can a point of full rank be a saddle, as 0 is for a regularized factorization.
 */
export function mayBeSaddle({ current }: BlockSquares, { change, bend }: Probe): boolean {
  let leftOut = 0;
  let modelled = 0;
  for (let i = 0; i < bend.length; i++) {
    leftOut += Math.abs(current.residuals[i] * bend[i]);
    modelled += change[i] * change[i];
  }
  return leftOut > LARGE_CURVATURE * modelled;
}

/** The variables that are free and in some block, yet have a column of zeros. */
function findIdle({ variables }: BlockSquares, linear: SparseLinearization): number[] {
  const idle = new Set<number>();
  for (const j of linear.normal.list)
    if (linear.norms[j] === 0 && !variables.isFixed(j)) idle.add(j);
  return [...idle];
}

/**
 * Tries moves that the linear model says change nothing. Returns whether one changed the cost by more
 * than `negligible`, either way; that is then the trial point, and has the symmetry broken.
 */
export function breakSymmetry(
  problem: BlockSquares,
  linear: SparseLinearization,
  system: DampedSystem,
  negligible: number,
): boolean {
  const { x, cost } = problem.current;
  const step = new Float64Array(linear.n);
  function changesCost(): boolean {
    const change = Math.abs(problem.attempt(step) - cost);
    return change > negligible && change < Infinity;
  }

  const idle = findIdle(problem, linear);
  for (const length of idle.length > 0 ? LENGTHS : []) {
    for (const j of idle) {
      const move = length * (Math.abs(x[j]) || 1) * unevenShare(j);
      step[j] = problem.room(j, move) === 0 ? -move : move;
    }
    if (changesCost()) return true;
  }

  if (!findNullDirection(linear, system, step)) return false;
  const stretch = NULL_MOVE * Math.sqrt(cost / squaredLength(linear.norms, step));
  for (let j = 0; j < step.length; j++) step[j] *= stretch;
  return changesCost();
}
