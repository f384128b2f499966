// One call to @optim/fitting, as plain data: the worker makes it, and "Show code" prints it.

import {
  cauchy,
  curveFit,
  type Fit,
  type FitProgress,
  huber,
  orthogonalFit,
  polynomialFit,
  softL1,
  tukey,
} from '@optim/fitting';
import { buildModel, type ModelPlan } from './models.js';

const LOSSES = { huber, softL1, cauchy, tukey };

export type LossName = keyof typeof LOSSES;

export interface RobustLoss {
  name: LossName;
  scale: number;
}

type ByName = Record<string, number>;

export interface Call {
  model: ModelPlan;
  data: { x: number[]; y: number[]; sigma?: number[]; sigmaX?: number[]; weights?: number[] };
  options: {
    start?: ByName;
    bounds?: { lower?: ByName; upper?: ByName };
    fixed?: ByName;
    noise?: 'poisson';
  };
  loss?: RobustLoss | undefined;
}

/** The degree, if this is a plain polynomial fit. That is solved directly, and far from 0 as well. */
export function directDegree({ model, data, options, loss }: Call): number | undefined {
  const isPlain = !loss && !data.sigmaX && !Object.keys(options).length;
  return isPlain && model.maker === 'formula' ? model.degree : undefined;
}

export function makeCall(call: Call, onIteration?: (progress: FitProgress) => void): Fit {
  const { model, data, loss } = call;
  const degree = directDegree(call);
  if (degree !== undefined) return polynomialFit(data, degree);
  const options = { ...call.options, loss: loss && LOSSES[loss.name](loss.scale), onIteration };
  if (data.sigmaX) return orthogonalFit(buildModel(model), data, options);
  return curveFit(buildModel(model), data, options);
}
