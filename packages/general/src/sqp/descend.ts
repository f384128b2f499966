// The iteration: solve the quadratic program, search along its step, and update the Hessian. Once
// the steps are short, or fail, a feasible point goes to the check, which alone gives verdicts.

import { type Termination, UNBOUNDED } from '@optim/core/internal';
import type { Check } from './check/check.js';
import { expireNoise, measureNoise } from './check/noise.js';
import { isShort } from './convergence.js';
import { hasDiverged } from './divergence.js';
import { type Accepted, predictedDecrease, searchLine } from './line-search.js';
import { difference, lagrangianGradient, type Sample } from './program.js';
import { Progress } from './progress.js';
import type { Step } from './quadratic.js';
import { reviewSizes, trimSizes } from './scaling.js';
import { moveTo, resetHessian, type State } from './state.js';
import { solveSubproblem } from './subproblem.js';

/** How a descent ends: with a verdict, at the caller's goal, or stuck at an infeasible point. */
export type Descent = Termination | 'reached' | 'blocked';

/** The next step, from a fresh Hessian if the present one gives none. It sets the multipliers. */
function chooseStep(state: State): Step | undefined {
  const { hessian } = state;
  if (!hessian.isSound()) resetHessian(state);
  let step = solveSubproblem(state);
  if (!step && !hessian.isGuess) {
    resetHessian(state);
    step = solveSubproblem(state);
  }
  if (!step) return undefined;
  state.multipliers = step.multipliers;
  state.workingSet = step.workingSet;
  state.merit.adapt(step.multipliers);
  return step;
}

/** Moves to the point that the line search accepted, and learns the curvature on the way. */
function advance(state: State, { sample, wasCut }: Accepted): void {
  const { program, current, multipliers } = state;
  const next = program.differentiate(sample);
  const change = difference(
    lagrangianGradient(next, multipliers),
    lagrangianGradient(current, multipliers),
  );
  state.hessian.update(difference(next.x, current.x), change, wasCut);
  moveTo(state, next);
  expireNoise(state);
}

/** Turns any differences from forward to central. Returns whether there were any to turn. */
function makePrecise(state: State): boolean {
  const { differences } = state.program;
  if (!differences || differences.isPrecise) return false;
  differences.isPrecise = true;
  moveTo(state, state.program.differentiate(state.current));
  return true;
}

/** What a caller may ask of a descent. */
export interface Plan {
  /** It stops early at a point that passes this. */
  isGoodEnough?: (point: Sample) => boolean;
  /** Whether a feasible first point goes straight to the check, since steps near it have failed. */
  checksFirst?: boolean;
}

/** Iterates from the current point. */
export function descend(state: State, check: Check, { isGoodEnough, checksFirst }: Plan): Descent {
  const { program, control } = state;
  const progress = new Progress(state);
  let hasRetried = false;
  let skipsStep = checksFirst && program.isFeasible(state.current);

  for (;;) {
    if (isGoodEnough?.(state.current)) return 'reached';
    const isFeasible = program.isFeasible(state.current);
    const step = chooseStep(state);
    if (hasDiverged(state, step)) return isFeasible ? UNBOUNDED : 'blocked';
    if (!step && !isFeasible) return 'blocked';

    const predicted = step ? predictedDecrease(state, step) : 0;
    const hasSettled = step && isFeasible && isShort(state, step.direction, predicted);
    const isWorthTrying = step && !hasSettled && !progress.hasStopped && !skipsStep;
    const accepted = isWorthTrying ? searchLine(state, step, predicted) : undefined;
    if (accepted) {
      progress.note(accepted, predicted);
      advance(state, accepted);
      control.finishIteration();
      continue;
    }

    progress.reset();
    if (hasSettled) trimSizes(state);
    else if (isFeasible) reviewSizes(state);
    if (makePrecise(state)) continue;
    const needsNoise = !state.noise && (!hasSettled || program.differences !== undefined);
    if (needsNoise && measureNoise(state, !hasSettled) && !hasRetried) {
      hasRetried = true;
      continue;
    }
    hasRetried = false;
    skipsStep = false;
    if (!isFeasible) return 'blocked';
    const verdict = check.examine(step);
    if (verdict) return verdict;
  }
}
