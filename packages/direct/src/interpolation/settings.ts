import { type FreeSpace, fail, isList, positive, readEntry } from '@optim/core/internal';
import type { BobyqaOptions } from '../bobyqa/options.js';
import { readStep } from '../step.js';

/** The default step, as a share of the start's size. */
const START_SHARE = 0.4;

/** The default step is at least this many times `finalStep`. */
const LEAST_SPAN = 10;

/**
 * The default points beyond Powell's 2n + 1. They complete the quadratic in up to three variables,
 * where that pays, and cost nothing in many.
 */
const EXTRA_POINTS = 5;

/** A full quadratic costs O(n⁴) for each step: about a millisecond in this many variables. */
const FULL_UP_TO = 30;

const mostPoints = (n: number): number => ((n + 1) * (n + 2)) / 2;

/** The options that BOBYQA and COBYQA share. */
export type ModelOptions = Pick<BobyqaOptions, 'step' | 'finalStep' | 'interpolationPoints'>;

/** Those options, checked and cut down to the free variables. */
export interface Settings {
  firstStep: Float64Array;
  /** The last radius for each variable; zeros if none was given. */
  finalStep: Float64Array;
  /** The number of points in the first set. */
  firstSize: number;
  /** The most points that a later set may have. */
  fullSize: number;
}

export function readSettings(options: ModelOptions, space: FreeSpace): Settings {
  const { indices, total } = space;
  const n = indices.length;
  const { step, interpolationPoints: size } = options;

  const firstStep = readStep(step, space, START_SHARE);
  const finalStep = new Float64Array(n);
  for (let k = 0; k < n && options.finalStep !== undefined; k++) {
    const i = indices[k];
    finalStep[k] = readEntry('options.finalStep', options.finalStep, total, i, positive) as number;
    const given = isList(step) ? step[i] : step;
    if (given === undefined) firstStep[k] = Math.max(firstStep[k], LEAST_SPAN * finalStep[k]);
    else if (finalStep[k] > given) {
      const name = `options.finalStep${isList(options.finalStep) ? `[${i}]` : ''}`;
      fail('invalid-option', name, `at most the step ${given}`, finalStep[k]);
    }
  }

  // A number that suits all the variables is accepted, however many of them are fixed.
  const most = mostPoints(total);
  if (size !== undefined && (size < n + 2 || size > most)) {
    fail('invalid-option', 'options.interpolationPoints', `from ${n + 2} to ${most}`, size);
  }
  const firstSize = Math.min(size ?? 2 * n + 1 + EXTRA_POINTS, mostPoints(n));
  const fullSize = size !== undefined || n > FULL_UP_TO ? firstSize : mostPoints(n);
  return { firstStep, finalStep, firstSize, fullSize };
}
