// The trust-region step of Byrd and Omojokun: a normal step towards the linearized constraints, and
// a tangential step along them. Such a step leaves a curved constraint. The quadratics tell by how
// much, so the step is solved again with the constraints moved by that amount: a second-order
// correction that costs no evaluation.

import { dot, norm } from '@optim/linalg/internal';
import { linearize } from './limits.js';
import type { Merit } from './merit.js';
import type { Model } from './model.js';
import { normalStep } from './normal-step.js';
import { addTangentialStep } from './tangential-step.js';

/** The normal step may take this share of the radius, so that the tangential one has room. */
const NORMAL_SHARE = 0.8;

/** The most corrections. They end once the violation costs less than the next share of the gain. */
const CORRECTIONS = 4;
const SLIGHT_COST = 1e-3;

/** A violation of this many times the model's error is real. */
const CLEAR_OF_ERROR = 10;

/** A normal step that removes less than this share of the violation hardly helps. */
const SLIGHT_RELIEF = 0.01;

export interface Trial {
  /** In the model's units, and rounded to a point that the caller's can hold. */
  step: Float64Array;
  x: Float64Array;
  /** What the quadratics predict there. */
  values: number[];
}

/** The trial at `step`, which is rounded in place. */
export function trialAt(model: Model, step: Float64Array): Trial {
  const x = model.pointAt(step, step.slice());
  model.stepTo(x, step);
  return { step, x, values: model.predict(step) };
}

/**
 * Whether the constraints are broken by far more than the model's error, and their `normal` step
 * has room but hardly helps. Following the objective then could lead so far out that the violation
 * passes for rounding.
 */
function isInconsistent(model: Model, normal: Float64Array, radius: number): boolean {
  const { rows } = model.problem;
  const isClearlyBroken = model.constraints.some(
    ({ value }, i) =>
      !rows.holds(i, value) &&
      Math.abs(rows.excess(i, value)) > CLEAR_OF_ERROR * model.slopeErrors[i + 1] * radius,
  );
  if (!isClearlyBroken || !model.isTested || norm(normal) > radius / 2) return false;
  const here = model.violation(model.valuesAt(model.sample));
  return model.violation(model.predict(normal)) > (1 - SLIGHT_RELIEF) * here;
}

/** The step of least predicted merit. Unless it `lowersObjective`, it is a normal step alone. */
export function compositeStep(
  model: Model,
  merit: Merit,
  radius: number,
  lowersObjective: boolean,
): Trial {
  let constants = model.valuesAt(model.sample);
  let best: Trial | undefined;
  for (let count = 0; count <= CORRECTIONS; count++) {
    const limits = linearize(model, constants, radius);
    const step = normalStep(limits, model.centre.length, NORMAL_SHARE * radius);
    if (count === 0) lowersObjective &&= !isInconsistent(model, step, radius);
    if (lowersObjective) addTangentialStep(model, limits, radius, step);
    const trial = trialAt(model, step);
    merit.raisePenalty(trial.values);
    const change = merit.changeTo(trial.values);
    const isSafer =
      model.keepsInside && best && model.violation(best.values) > model.violation(trial.values);
    if (best && !isSafer && !(change < merit.changeTo(best.values))) break;
    best = trial;
    const cost = merit.penalty * model.violation(trial.values);
    if (cost <= (model.keepsInside ? 0 : -SLIGHT_COST * change)) break;
    constants = trial.values.map((value, i) => value - dot(model.quadratics[i].gradient, step));
  }
  return best as Trial;
}
