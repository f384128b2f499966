// The search for a root: the hybrid method, and what to try where it stalls.
//
// A minimum of the residuals that is no root depends on how the equations are weighed, and on the
// way to it. So the fallbacks change first the weights and then the start.

import { type Termination, unevenShare } from '@optim/core/internal';
import { norm } from '@optim/linalg/internal';
import type { Descent } from './descent.js';
import type { Plan } from './pace.js';
import { ASYMPTOTE } from './reasons.js';
import type { Iterate, System } from './system.js';

/** How far the restarts scatter, in sizes of the variables. Each is used twice. */
const SCATTER = [0.3, 1, 3, 10];
/** A variable with no effect at the start is moved by powers of this, up to 4^20 times its size. */
const STRIDE = 4;
const MOST_STRIDES = 20;

/** Descends until a root is found. Otherwise it ends at the least sum of squares that it can find. */
export function findRoot(descent: Descent): Termination {
  const plans = attempts(descent);
  let verdict = ASYMPTOTE;
  for (let next = plans.next(verdict); !next.done; next = plans.next(verdict)) {
    verdict = descent.from(next.value.from, next.value.plan);
    if (verdict.status === 'converged') return verdict;
  }
  return fallsOnward(descent.system) ? ASYMPTOTE : verdict;
}

/** The descents to make, each chosen once those before it have failed. */
function* attempts(descent: Descent): Generator<{ from: Iterate; plan: Plan }, void, Termination> {
  const { system, model } = descent;
  const { start, best, columns: n } = system;
  // Secant steps gain only a factor of 2 each on an exponential, which has 2000 of those to lose.
  const hybrid: Plan = {
    isCareful: false,
    weights: 'adaptive',
    radius: 10 * Math.sqrt(n),
    leastProgress: 0.1,
    maxIterations: 2000 + 10 * n,
  };
  const retry: Plan = { ...hybrid, maxIterations: 100 + 10 * n };
  const careful: Plan = {
    ...hybrid,
    isCareful: true,
    weights: 'fixed',
    radius: 1,
    maxIterations: 100,
  };
  const leastSquares: Plan = { ...careful, weights: 'equal', leastProgress: 1e-6 };

  const hasFaded = (yield { from: start, plan: hybrid }) === ASYMPTOTE || fallsOnward(system);
  const sizes = start.x.map((at, j) => Math.abs(at) || model.typical[j]);
  const isFlat = Array.from(sizes, (_, j) => model.isFlat(j));
  const haveNewSteps = [start, descent.current].map((at) => model.differences?.fitSteps(at));
  if (haveNewSteps.includes(true)) yield { from: start, plan: hybrid };
  if (!hasFaded) yield { from: descent.current, plan: careful };
  yield { from: start, plan: leastSquares };

  for (const [round, scatter] of SCATTER.entries()) {
    const shares = sizes.map((_, j) => scatter * unevenShare(round * n + j));
    for (const side of [1, -1]) {
      // Around a point on an asymptote there is only more of it.
      const { x } = side > 0 && !hasFaded ? best : start;
      const direction = x.map((at, j) => shares[j] * (Math.abs(at) || sizes[j]));
      const from = system.evaluateAlong(x, direction, side);
      if (norm(from.residuals) < Infinity) yield { from, plan: retry };
    }
  }
  for (let j = 0; j < n; j++) {
    const from = isFlat[j] && !system.variables.isFixed(j) && leavePlateau(system, j, sizes[j]);
    if (from) yield { from, plan: retry };
  }
  yield { from: best, plan: leastSquares };
}

/** The nearest of ever longer moves of variable `j` from the start that changes a residual. */
function leavePlateau(system: System, j: number, size: number): Iterate | undefined {
  const { x, residuals } = system.start;
  const axis = x.map((_, k) => (k === j ? size : 0));
  for (let count = 1; count <= MOST_STRIDES; count++) {
    for (const side of [1, -1]) {
      const point = system.evaluateAlong(x, axis, side * STRIDE ** count);
      const hasChanged = point.residuals.some((residual, i) => residual !== residuals[i]);
      if (hasChanged && norm(point.residuals) < Infinity) return point;
    }
  }
  return undefined;
}

/** Whether the residuals are no larger as far beyond the best point as that is from the start. */
function fallsOnward(system: System): boolean {
  const { best, start } = system;
  const least = norm(best.residuals);
  const beyond = best.x.map((at, j) => 2 * at - start.x[j]);
  const { lower, upper } = system.box;
  const isOpen = beyond.every((at, j) => at >= lower[j] && at <= upper[j]);
  return (
    isOpen && least < norm(start.residuals) && norm(system.evaluateAt(beyond).residuals) <= least
  );
}
