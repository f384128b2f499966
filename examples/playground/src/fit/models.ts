// The user's choice of model, as plain data that names the calls to @optim/fitting. The worker makes
// those calls, and "Show code" prints them.

import {
  doseResponse,
  exponential,
  formula,
  gaussian,
  harmonic,
  logistic,
  lorentzian,
  type Model,
  powerLaw,
  sumOf,
  voigt,
} from '@optim/fitting';
import { InputError } from '../input-error.js';
import type { FitState } from './state.js';

const BUILT_IN = { gaussian, lorentzian, voigt, harmonic, exponential, logistic, powerLaw };

export type ModelPlan =
  | { maker: 'formula'; text: string; options?: { variables: string[] }; degree?: number }
  | { maker: 'doseResponse'; options?: { asymmetric: true } }
  | { maker: keyof typeof BUILT_IN; options?: { baseline: true } }
  | { maker: 'sumOf'; parts: Record<string, ModelPlan> };

const BACKGROUNDS = { constant: 'a', line: 'a + b * x', parabola: 'a + b * x + c * x^2' };

const PEAKS = ['gaussian', 'lorentzian', 'voigt'];

/** Whether a model can be repeated and given a background. */
export const isSummable = (model: string): model is keyof typeof BUILT_IN => model in BUILT_IN;

/** A formula in x or in the variable that it declares, or else in the name of the x column. */
function planFormula(text: string, column: string): ModelPlan {
  if (!text.trim()) throw new InputError('Type a formula, such as a * exp(-b * x) + c.');
  const model = formula(text);
  if (!model.parameters.length) {
    throw new InputError('The formula has nothing to fit. Give it a parameter, as in a * x.');
  }
  const words: string[] = text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
  if (model.variables.length > 1) throw new InputError('The formula may have only one variable.');
  if (words.includes(model.variables[0])) return { maker: 'formula', text };
  const variable = model.parameters.find((name) => name === column.split(' ')[0]);
  if (!variable) throw new InputError('The formula must use x, or the name of the x column.');
  return { maker: 'formula', text, options: { variables: [variable] } };
}

function planPolynomial(degree: number): ModelPlan {
  const terms = Array.from(
    { length: degree + 1 },
    (_, k) => [`c${k}`, `c${k}*x`][k] ?? `c${k}*x^${k}`,
  );
  return { maker: 'formula', text: terms.join(' + '), degree };
}

function planSum(maker: keyof typeof BUILT_IN, { terms, background }: FitState): ModelPlan {
  if (terms === '1' && background === 'none') return { maker };
  if (terms === '1' && background === 'constant') return { maker, options: { baseline: true } };
  const stem = PEAKS.includes(maker) ? 'peak' : 'term';
  const parts: Record<string, ModelPlan> = {};
  for (let k = 1; k <= Number(terms); k++) parts[`${stem}${k}`] = { maker };
  if (background !== 'none') parts.base = { maker: 'formula', text: BACKGROUNDS[background] };
  return { maker: 'sumOf', parts };
}

/** `column` is the label of the x column. */
export function planModel(state: FitState, column: string): ModelPlan {
  switch (state.model) {
    case 'formula':
      return planFormula(state.formula, column);
    case 'polynomial':
      return planPolynomial(Number(state.degree));
    case 'doseResponse':
      return { maker: 'doseResponse' };
    case 'asymmetricDoseResponse':
      return { maker: 'doseResponse', options: { asymmetric: true } };
    default:
      return planSum(state.model, state);
  }
}

export function buildModel(plan: ModelPlan): Model {
  switch (plan.maker) {
    case 'formula':
      return formula(plan.text, plan.options);
    case 'doseResponse':
      return doseResponse(plan.options);
    case 'sumOf': {
      const parts = Object.entries(plan.parts).map(([key, part]) => [key, buildModel(part)]);
      return sumOf<Record<string, Model>>(Object.fromEntries(parts));
    }
    default:
      return BUILT_IN[plan.maker](plan.options);
  }
}
