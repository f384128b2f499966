import { fail } from './error.js';
import type { DifferentiableMultivariateFunction, MultivariateFunction } from './functions.js';

/** The three forms of objective as one. */
export interface Functions<X> {
  value(x: X): unknown;
  gradient?(x: X): unknown;
  valueAndGradient?(x: X, gradient: X): unknown;
}

/** Checks an objective in any of its forms. */
export function readFunctions<X>(
  f: DifferentiableMultivariateFunction<X> | MultivariateFunction<X>,
): Functions<X> {
  const functions = (typeof f === 'function' ? { value: f } : f) as Functions<X>;
  if (!(functions?.valueAndGradient ?? functions?.value)) {
    fail('invalid-argument', 'f', 'a function, or have value or valueAndGradient', f);
  }
  for (const name of ['value', 'gradient', 'valueAndGradient'] as const) {
    if (functions[name] !== undefined && typeof functions[name] !== 'function') {
      fail('invalid-argument', `f.${name}`, 'a function', functions[name]);
    }
  }
  return functions;
}
