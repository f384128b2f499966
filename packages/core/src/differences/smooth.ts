import type { DifferentiableMultivariateFunction, MultivariateFunction } from '../functions.js';
import { checkValue } from '../run/evaluator.js';
import { readReturned } from '../run/vectors.js';
import { readFunctions } from '../scalar-function.js';
import type { Site } from './estimate.js';
import type { Probe } from './stencil.js';

/** A function to differentiate twice. Where it may not be evaluated, it gives NaN. */
export interface Smooth {
  value(x: Float64Array): number;
  gradient?: Probe | undefined;
}

/** Checks a function in any of its forms, and multiplies it by `sign`. It keeps to the bounds. */
export function readSmooth<X>(
  f: DifferentiableMultivariateFunction<X> | MultivariateFunction<X>,
  { x: at, box, argument }: Site<X>,
  sign = 1,
): Smooth {
  const forms = readFunctions(f);
  const zeros = new Float64Array(at.length);
  const isAllowed = (entry: number, j: number) =>
    Number.isFinite(entry) && (!box || (entry >= box.lower[j] && entry <= box.upper[j]));

  function value(x: Float64Array): number {
    if (!x.every(isAllowed)) return NaN;
    const returned = forms.value
      ? forms.value(argument(x))
      : forms.valueAndGradient?.(argument(x), argument(zeros));
    return sign * checkValue(returned);
  }

  function gradient(x: Float64Array, out: Float64Array): void {
    out.fill(NaN);
    if (!x.every(isAllowed)) return;
    let slopes: unknown;
    if (forms.valueAndGradient) {
      slopes = argument(zeros);
      forms.valueAndGradient(argument(x), slopes as X);
    } else slopes = forms.gradient?.(argument(x));
    readReturned('gradient', slopes, out);
    for (let j = 0; j < out.length; j++) out[j] *= sign;
  }

  return { value, gradient: forms.gradient || forms.valueAndGradient ? gradient : undefined };
}
