// The kinds of descent that the linear model cannot see. Before a run ends as converged, each is
// tried with a real step.

import { type Termination, WALL } from '@optim/core/internal';
import { type Iteration, SMALL_DECREASE } from '../convergence.js';
import { EXACT_RESOLUTION } from '../linear-model.js';
import type { Method } from '../method.js';
import { NO_EFFECT } from '../reasons.js';

/** A variable at 0 has no size to go by, so moves of all these lengths are tried. */
const LENGTHS = [1, 1e-2, 1e2, 1e-4, 1e4, 1e-6, 1e-8];

/**
 * Differences cannot tell a direction in which the Jacobian is very small from one in which it is
 * zero, but a step along it can. Returns whether that step gained most of what was predicted, which
 * must pass `least`. If so, such directions count from now on.
 */
function gainsBeyondRank(iteration: Iteration, method: Method, least: number): boolean {
  const { problem, linear, step } = iteration;
  const { resolution } = linear;
  const wasBest = problem.isCurrentBest();
  linear.resolution = EXACT_RESOLUTION;
  method.fullStep(step);
  linear.resolution = resolution;
  const decrease = linear.predictedDecrease(step);
  if (decrease > least && problem.current.cost - problem.attempt(step) > decrease / 2) {
    linear.centralResolution = EXACT_RESOLUTION;
    return true;
  }
  // It was only a probe: so far along a flat direction, a lower cost is rounding.
  if (wasBest) problem.adoptCurrent();
  method.fullStep(step);
  return false;
}

/**
 * Variables at 0 can hide each other's effect, as in a * b, or their own, as in k². So those that
 * seem to have none are moved together. A product changes its sign with one of its factors, and an
 * odd power with its variable. Returns the first change in cost below `-least`, or else the largest.
 */
function changeOffZero({ problem, linear }: Iteration, hidden: number[], least: number): number {
  const step = new Float64Array(linear.n);
  const signsOfFirst = hidden.length > 1 ? [1, -1] : [1];
  let largest = 0;
  for (const length of LENGTHS) {
    for (const move of [length, -length]) {
      for (const sign of signsOfFirst) {
        for (const j of hidden) step[j] = j === hidden[0] ? sign * move : move;
        const change = problem.attempt(step) - problem.current.cost;
        if (change < -least) return change;
        if (change > largest) largest = change;
      }
    }
    // Variables that change nothing over a length of 1 are simply not used.
    if (largest === 0) break;
  }
  return largest;
}

/**
 * Checks a candidate for the optimum, at which a decrease up to `negligible` means nothing. It finds
 * a better trial point, a reason not to call the candidate converged, or neither.
 */
export function checkBlindSpots(
  iteration: Iteration,
  method: Method,
  negligible: number,
): 'better-trial' | Termination | 'none' {
  const { problem, linear } = iteration;
  const { current, variables } = problem;
  if (linear.isBlocked) return WALL;
  const least = negligible + SMALL_DECREASE * current.cost;
  if (linear.isTruncated && gainsBeyondRank(iteration, method, least)) return 'better-trial';

  const hidden: number[] = [];
  let free = 0;
  for (let j = 0; j < linear.n; j++) {
    if (variables.isFixed(j)) continue;
    free++;
    if (current.x[j] === 0 && linear.norms[j] === 0) hidden.push(j);
  }
  const change = hidden.length > 0 ? changeOffZero(iteration, hidden, least) : 0;
  if (change < 0) return 'better-trial';

  const isFlat = free > 0 && linear.norms.every((length) => length === 0);
  const risesAllRound = hidden.length === free && change > 0;
  return isFlat && !risesAllRound ? NO_EFFECT : 'none';
}
