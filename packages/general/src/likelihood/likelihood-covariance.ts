// Error bars for a maximum-likelihood estimate: the inverse of the observed information, which is
// the Hessian of the negative log-likelihood.

import {
  type Bounds,
  type DifferentiableMultivariateFunction,
  type GoalType,
  type MultivariateFunction,
  OptimError,
  type Point,
  type Vector,
} from '@optim/core';
import {
  aGoal,
  anything,
  type Curvature,
  checkOptions,
  measureCurvature,
  readSite,
  readSmooth,
  type Smooth,
} from '@optim/core/internal';
import { assembleCovariance, norm } from '@optim/linalg/internal';
import { findDirections, type Principal, scalesOf } from './principal.js';
import { nameAll, warnImprecise, warnNotQuadratic, warnOffOptimum } from './warnings.js';

/** The options of {@link likelihoodCovariance}. */
export interface LikelihoodCovarianceOptions {
  /** `'minimize'` (default) for a negative log-likelihood, and `'maximize'` for a log-likelihood. */
  goal?: GoalType | undefined;
  /** The bounds of the fit. Differences stay inside them, and a fixed parameter has no error. */
  bounds?: Bounds | undefined;
}

/** What {@link likelihoodCovariance} returns. */
export interface LikelihoodCovariance<X = number[]> {
  /** An array of rows. An undetermined parameter has an infinite variance, and NaN beside it. */
  covariance: number[][];
  /** The roots of the variances. */
  standardErrors: X;
  /** The number of independent combinations of the parameters that the data determines. */
  rank: number;
  /** Reasons to doubt the errors; empty when all is well. */
  warnings: string[];
}

/** A share of a flat direction that is within this many times its error leaves a parameter alone. */
const SAFETY = 30;
const LEAST_ERROR = 1e-8;
/** An estimate within this many standard errors of a bound is on it, if a minimizer stopped short. */
const ON_BOUND = 1e-6;

/**
 * The covariance of a maximum-likelihood estimate `x`: the inverse of the Hessian of the negative
 * log-likelihood `f`, taken by differences. A parameter that the data cannot determine has an
 * infinite error. Read `warnings` before trusting the rest.
 *
 * @throws `OptimError` with the code `not-positive-definite` if `x` is a maximum or a saddle.
 * @example
 * ```ts
 * const { x } = lbfgs(negativeLogLikelihood, [1, 1]);
 * const { standardErrors, warnings } = likelihoodCovariance(negativeLogLikelihood, x);
 * ```
 */
export function likelihoodCovariance<const S extends Vector>(
  f: DifferentiableMultivariateFunction<Point<S>> | MultivariateFunction<Point<S>>,
  x: S,
  options: LikelihoodCovarianceOptions = {},
): LikelihoodCovariance<Point<S>> {
  checkOptions(options, [{ goal: aGoal, bounds: anything }]);
  const site = readSite<Point<S>>(x, options.bounds);
  const { x: at, box } = site;
  const smooth = readSmooth(f, site, options.goal === 'maximize' ? -1 : 1);
  const measured = measureCurvature(smooth, at, box);
  const n = at.length;
  const { free, rough, onBound } = classify(smooth, at, measured);

  // Whatever cannot be given an error is held, and the errors of the others take it as known.
  let chosen = free.filter((j) => !rough.includes(j) && !onBound.includes(j));
  let within = findDirections(smooth, at, measured, chosen);
  if (!within) {
    rough.push(...chosen.splice(0));
    within = { curved: [], flat: [], error: 0 };
  }
  checkMinimum(within, options.goal);
  const warnings = [
    ...warnOffOptimum(measured, chosen, within),
    ...warnNotQuadratic(smooth, at, measured, within),
  ];

  // On a bound the value need not curve upward. If it does not, the bound is all that holds it.
  let principal = within;
  const curvedOnBound = onBound.filter((j) => measured.hessian[j * n + j] > 0);
  if (curvedOnBound.length > 0) {
    const all = free.filter((j) => chosen.includes(j) || curvedOnBound.includes(j));
    const whole = findDirections(smooth, at, measured, all);
    if (whole?.curved.every(({ curvature }) => curvature > 0)) [principal, chosen] = [whole, all];
  }

  const factor = new Float64Array(n * n);
  for (const [k, { move }] of principal.curved.entries()) {
    for (let j = 0; j < n; j++) factor[j * n + k] = move[j];
  }
  const undetermined = chosen.filter((j) =>
    isUndetermined(j, norm(factor, n, j * n), measured, principal),
  );
  const { errors, covariance } = assembleCovariance({ factor, undetermined }, n, 1);
  const held = free.filter((j) => !chosen.includes(j));
  for (const j of held) {
    errors[j] = NaN;
    for (let i = 0; i < n; i++) covariance[i][j] = covariance[j][i] = NaN;
  }

  warnings.push(...warnImprecise(measured, chosen, principal));
  const warn = (indices: number[], lead: string, rest = '') => {
    if (indices.length > 0) warnings.push(`${lead} ${nameAll(indices)}${rest}.`);
  };
  warn(undetermined, 'The data does not determine', ': the likelihood has no curvature that way');
  warn(
    onBound,
    'A bound or the edge of the domain holds',
    ', so the errors do not have their usual meaning',
  );
  warn(rough, 'A kink, noise or the edge of the domain leaves no second derivative in');
  warn(held, 'There is no error for', ', and the others take that as known');
  const standardErrors = site.argument(errors);
  return { covariance, standardErrors, rank: principal.curved.length, warnings };
}

/** The parameters that are not fixed; of those, the ones with no second derivative, or at an edge. */
function classify(
  f: Smooth,
  x: Float64Array,
  measured: Curvature,
): Record<'free' | 'rough' | 'onBound', number[]> {
  const { axes, hessian } = measured;
  const scales = scalesOf(measured);
  const curvatureOf = (j: number) => hessian[j * x.length + j];
  const free = [...x.keys()].filter((j) => axes[j]);
  const rough = free.filter((j) => Number.isNaN(curvatureOf(j)));
  // The edge of the domain, as of a uniform distribution, holds a parameter as a bound does.
  const isAtEdge = (j: number) =>
    [ON_BOUND, -ON_BOUND].some((share) => {
      const move = share * Math.max(scales[j], Math.abs(x[j]) * (Number.EPSILON / ON_BOUND));
      return !Number.isFinite(f.value(x.map((at, k) => (k === j ? at + move : at))));
    });
  const matters = (j: number) => curvatureOf(j) !== 0 || axes[j]?.slope !== 0;
  return {
    free,
    rough,
    onBound: free.filter((j) => !rough.includes(j) && matters(j) && isAtEdge(j)),
  };
}

/** Throws if the value curves the wrong way. */
function checkMinimum({ curved }: Principal, goal: GoalType | undefined): void {
  const wrong = curved.filter(({ curvature }) => curvature < 0).length;
  if (wrong === 0) return;
  const [optimum, hint] =
    goal === 'maximize'
      ? ['maximum', 'For a negative log-likelihood, leave out the goal.']
      : ['minimum', "For a log-likelihood, give goal: 'maximize'."];
  const message =
    wrong === curved.length
      ? `x must be a ${optimum}, but f curves the other way there. ${hint}`
      : `x must be a ${optimum}, but f curves the other way in ${wrong} of ${curved.length} directions. Optimize first, or from another start.`;
  throw new OptimError('not-positive-definite', message);
}

/** Whether parameter `j`, which otherwise has this standard `error`, moves along a flat direction. */
function isUndetermined(
  j: number,
  error: number,
  measured: Curvature,
  principal: Principal,
): boolean {
  const scales = scalesOf(measured);
  return principal.flat.some(({ move, curvature }) => {
    const scaled = move.map((entry, k) => entry / scales[k] || 0);
    const length = norm(scaled);
    // An error of the Hessian tilts a flat direction most toward the least determined parameters.
    const doubt = Math.max(LEAST_ERROR, principal.error, Math.abs(curvature) / length / length);
    const tilt = SAFETY * doubt * Math.max(error / scales[j], 1);
    const largest = scaled.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    return Math.abs(scaled[j]) >= Math.min(tilt * length, largest / SAFETY);
  });
}
