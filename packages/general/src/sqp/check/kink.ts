// At a kink, as of an absolute value or a maximum, no one gradient describes a function. A proximal
// bundle method goes on from there (K. C. Kiwiel, "Methods of Descent for Nondifferentiable
// Optimization", 1985). It models each function by tangent planes from several points nearby, the
// cuts. The point is optimal once that model leaves nothing to gain.

import { OPTIMAL_KINK, type Termination } from '@optim/core/internal';
import { noiseLevel, totalChange } from '../measures.js';
import { evaluateAlong, type Sample } from '../program.js';
import { project, withCurvature } from '../projection.js';
import { moveTo, resetHessian, type State } from '../state.js';
import { Bundle, DIFFERENCE_STEP, OFFSET } from './bundle.js';

/** What may be left to gain, as a share of the value's range. */
const TOLERANCE = 1e-8;
/** A value that tends to 0 counts as this share of its range. */
const BORROWED_VALUE = 1e-3;
/** A gain below this multiple of the noise cannot be seen. */
const CLEAR_OF_NOISE = 10;
/** Noise above this share of the change over a difference spoils the cuts. */
const LOUD = 0.01;
/**
 * About how far a step goes, in sizes. Before a verdict it grows to 1, by this factor at a time.
 */
const FIRST_RADIUS = 1e-3;
const WIDENING = 10;
/**
 * A step is taken if it gains the first share of its prediction, and the radius grows at the
 * second.
 */
const SERIOUS = 0.05;
const GOOD = 0.5;
const ROUNDS_PER_VARIABLE = 40;

/** The end of `direction`, bent back onto the constraints if only they keep it from the `goal`. */
function tryStep(state: State, direction: Float64Array, goal: number): Sample {
  const { program, current, merit } = state;
  const trial = evaluateAlong(program, current.x, direction, 1);
  if (merit.at(trial) <= goal || trial.value > goal) return trial;
  const bent = project(state, direction, withCurvature(state, trial));
  const second = bent && evaluateAlong(program, current.x, bent, 1);
  return second && merit.at(second) <= goal ? second : trial;
}

function runBundle(state: State): Termination | undefined {
  const { program, merit, control } = state;
  const bundle = new Bundle(state);
  let radius = FIRST_RADIUS;
  let nullSteps = 0;
  merit.reset();
  if (!bundle.addBeside(state.current.x)) return undefined;
  // Over such short distances, noise would pass for kinks.
  const shortest = program.differences ? DIFFERENCE_STEP : OFFSET;
  if (noiseLevel(state) > LOUD * shortest * bundle.slope) return undefined;

  for (let round = 0; round < ROUNDS_PER_VARIABLE * (program.n + 2); round++) {
    const range =
      Math.min(bundle.slope, Math.max(Math.abs(state.current.value), totalChange(state))) || 1;
    const step = bundle.chooseStep(range / radius);
    if (!step) return undefined;
    state.multipliers = step.multipliers;
    merit.adapt(step.multipliers);
    const predicted = merit.penalty(state.current.activities) - step.change;
    const leastGain = Math.max(
      TOLERANCE * Math.min(range, Math.abs(state.current.value) + BORROWED_VALUE * range),
      CLEAR_OF_NOISE * noiseLevel(state),
    );
    if (predicted <= leastGain && program.isFeasible(state.current)) {
      // A small radius alone would make any gain small.
      if (radius >= 1) return OPTIMAL_KINK;
      radius = Math.min(WIDENING * radius, 1);
      continue;
    }

    const origin = merit.at(state.current);
    const trial = tryStep(state, step.direction, origin - SERIOUS * predicted);
    const gain = origin - merit.at(trial);
    if (gain >= SERIOUS * predicted) {
      moveTo(state, program.differentiate(trial));
      control.finishIteration();
      if (gain >= GOOD * predicted) radius *= 2;
      nullSteps = 0;
    } else if (++nullSteps % (program.n + 2) === 0) radius /= 2;
    if (trial.value === Infinity || !bundle.addBeside(trial.x, step.direction)) {
      state.metWall = trial.value === Infinity;
      return undefined;
    }
  }
  return undefined;
}

/** Goes down along a kink. Returns a verdict if it proves a point optimal. */
export function followKink(state: State): Termination | undefined {
  const { differences } = state.program;
  if (differences) differences.fixedSteps = state.sizes.map((size) => DIFFERENCE_STEP * size);
  const verdict = runBundle(state);
  if (differences) differences.fixedSteps = undefined;
  resetHessian(state);
  return verdict;
}
