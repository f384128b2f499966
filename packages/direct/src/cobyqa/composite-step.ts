// The trust-region step of Byrd and Omojokun: a normal step towards the linearized constraints, and
// a tangential step along them. Such a step leaves a curved constraint. The quadratics tell by how
// much, so the step is solved again with the constraints moved by that amount: a second-order
// correction that costs no evaluation.

import { dot } from '@optim/linalg/internal';
import type { Merit } from './merit.js';
import type { Model } from './model.js';
import { normalStep } from './normal-step.js';
import { addTangentialStep } from './tangential-step.js';

/** The normal step may take this share of the radius, so that the tangential one has room. */
const NORMAL_SHARE = 0.8;

/** The most corrections. They end once the violation costs less than the next share of the gain. */
const CORRECTIONS = 4;
const SLIGHT_COST = 1e-3;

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
    const limits = model.linearize(constants, radius);
    const step = normalStep(limits, model.centre.length, NORMAL_SHARE * radius);
    if (lowersObjective) addTangentialStep(model, limits, radius, step);
    const trial = trialAt(model, step);
    merit.raisePenalty(trial.values);
    const change = merit.changeTo(trial.values);
    if (best && !(change < merit.changeTo(best.values))) break;
    best = trial;
    const cost = merit.penalty * model.violation(trial.values);
    if (cost < -SLIGHT_COST * change) break;
    constants = trial.values.map((value, i) => value - dot(model.quadratics[i].gradient, step));
  }
  return best as Trial;
}
