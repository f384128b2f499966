import { valueIn } from '../constraints/constraints.js';
import { type Block, readBlocks } from '../constraints/read.js';
import type { ConstrainedFunction, Constraint, Evaluation } from '../constraints/types.js';
import { fail } from '../error.js';
import type {
  DifferentiableMultivariateFunction,
  DifferentiableMultivariateVectorFunction,
  LeastSquaresModel,
} from '../functions.js';
import { anything, checkOptions, notNegative } from '../run/options.js';
import { checkList, readReturned } from '../run/vectors.js';
import type { Bounds, Point, Vector } from '../types.js';
import { callJacobian, callValue, checkAddsToOut } from '../vector-function.js';
import { estimate, readSite, type Site } from './estimate.js';
import { type Probe, Stencil } from './stencil.js';

/** The error of an estimate is judged against a second one, with a step this much longer. */
const SECOND_STEP = 3;
/** A derivative is wrong only if it is off by this many times that error. */
const SAFETY = 10;
const LISTED = 5;

/** The options of {@link checkDerivatives}. */
export interface CheckDerivativesOptions {
  /** The function is not called outside them. Fixed variables are not checked. */
  bounds?: Bounds | undefined;
  /** The relative error to allow, beyond that of the differences. 1e-6 by default. */
  tolerance?: number | undefined;
}

/** A supplied derivative that disagrees with differences. */
export interface DerivativeMismatch {
  /** The index of the constraint that it belongs to; absent for the problem's own derivatives. */
  constraint?: number;
  /** The index of the value; always 0 for a gradient. */
  row: number;
  /** The index of the variable. */
  column: number;
  supplied: number;
  estimated: number;
}

/** What {@link checkDerivatives} found. */
export interface DerivativeCheck {
  /** Whether there are no mismatches. */
  ok: boolean;
  mismatches: DerivativeMismatch[];
  /** The first few mismatches, in words. */
  message: string;
}

/**
 * A `DifferentiableMultivariateFunction`, a `DifferentiableMultivariateVectorFunction` or a
 * `LeastSquaresModel`, as one shape so that the arguments of its functions can be inferred.
 */
export interface CheckedProblem<X = number[]> extends Partial<LeastSquaresModel<X>> {
  gradient?: ((x: X) => Vector) | undefined;
  valueAndGradient?: ((x: X, gradient: X) => number) | undefined;
}

/** An objective beside constraints: it may supply some of them, and need have no gradient. */
export type CheckedObjective<X = number[]> =
  | ConstrainedFunction<X>
  | {
      value: (x: X, out: Float64Array) => number | Evaluation;
      gradient?: ((x: X) => Vector) | undefined;
    }
  | { valueAndGradient: (x: X, gradient: X) => number | Evaluation };

type VectorProblem<X> = DifferentiableMultivariateVectorFunction<X> & {
  target?: Vector | undefined;
};
type Problem<X> = DifferentiableMultivariateFunction<X> | VectorProblem<X>;

/** A function with its supplied, row-major derivatives at the site. */
interface Claim {
  probe: Probe;
  rows: number;
  supplied: Float64Array;
  entryName(row: number, column: number): string;
}

function jacobianClaim<X>(problem: VectorProblem<X>, { x, argument }: Site<X>): Claim {
  // Without a target, only a function that returns its values can tell how many there are.
  const sample = problem.target ?? problem.value(argument(x), new Float64Array(0));
  checkList('problem.target, or else value(x),', sample);
  const rows = sample.length;
  const supplied = new Float64Array(rows * x.length);
  callJacobian(problem, argument(x), supplied, rows);
  const values = new Float64Array(rows);
  if (!callValue(problem, argument(x), values)) checkAddsToOut(problem, argument(x), values);
  const probe: Probe = (point, out) => void callValue(problem, argument(point), out);
  return { probe, rows, supplied, entryName: (i, j) => `jacobian[${i}][${j}]` };
}

function gradientClaim<X>(value: (x: X) => unknown, gradient: unknown, site: Site<X>): Claim {
  const supplied = new Float64Array(site.x.length);
  readReturned('gradient', gradient, supplied);
  const probe: Probe = (point, out) => void out.fill(valueIn(value(site.argument(point))));
  return { probe, rows: 1, supplied, entryName: (_, j) => `gradient[${j}]` };
}

/** The claim of a constraint, if it has a derivative. */
function constraintClaim<X>({ given, path }: Block<X>, site: Site<X>): Claim | undefined {
  const { function: value, gradient, jacobian, name } = given;
  if (!value || !(gradient || jacobian)) return undefined;
  const claim = gradient
    ? gradientClaim(value, gradient(site.argument(site.x)), site)
    : jacobianClaim({ value: (x: X) => value(x) as Vector, jacobian }, site);
  const owner = name === undefined ? path : `"${name}"`;
  return { ...claim, entryName: (row, column) => `${claim.entryName(row, column)} of ${owner}` };
}

/** The claim of the problem. It may make none if it `isOptional`. */
function readClaim<X>(problem: Problem<X>, site: Site<X>, isOptional: boolean): Claim | undefined {
  const has = (name: string) => typeof (problem as Record<string, unknown>)?.[name] === 'function';
  const at = site.argument(site.x);
  if (has('valueAndGradient') && 'valueAndGradient' in problem) {
    const zeros = () => site.argument(new Float64Array(site.x.length));
    const gradient = zeros();
    problem.valueAndGradient(at, gradient);
    return gradientClaim((x) => problem.valueAndGradient(x, zeros()), gradient, site);
  }
  if (has('value') && has('jacobian')) return jacobianClaim(problem as VectorProblem<X>, site);
  if (has('value') && has('gradient') && 'gradient' in problem) {
    return gradientClaim((x) => problem.value(x), problem.gradient?.(at), site);
  }
  if (isOptional && (typeof problem === 'function' || has('value'))) return undefined;
  const expected = '{ value, gradient }, { valueAndGradient } or { value, jacobian }';
  return fail('invalid-argument', 'problem', expected, problem);
}

function findMismatches(claim: Claim, site: Site<unknown>, tolerance: number) {
  const { probe, rows } = claim;
  const { x, box } = site;
  const values = new Float64Array(rows);
  probe(x, values);
  const { columns, sizes, differences } = estimate(probe, values, site, true);
  const spare = new Float64Array(rows);
  const second = new Float64Array(rows);
  const mismatches: DerivativeMismatch[] = [];
  x.forEach((at, column) => {
    const stencil = new Stencil(probe, box, x, values, column, second, spare);
    if (stencil.room === 0) return;
    const step = Math.min(differences.step(column, at), stencil.room / SECOND_STEP);
    stencil.secondOrder(SECOND_STEP * step);
    for (let row = 0; row < rows; row++) {
      const supplied = claim.supplied[row * x.length + column];
      const estimated = columns[column * rows + row];
      const error = Math.abs(estimated - second[row] || 0) + (Number.EPSILON * sizes[row]) / step;
      const allowed = tolerance * Math.abs(estimated) + SAFETY * error;
      if (!(Math.abs(supplied - estimated) <= allowed)) {
        mismatches.push({ row, column, supplied, estimated });
      }
    }
  });
  return mismatches.sort((a, b) => a.row - b.row);
}

/**
 * Compares a supplied gradient or Jacobian with finite differences at `x`, and names the entries
 * that disagree. Choose an `x` with no special values: at 0 or 1 many mistakes vanish. With
 * `options.constraints`, the problem itself need have no derivative.
 *
 * @example
 * ```ts
 * const check = checkDerivatives({ value: ([a]) => a * a, gradient: ([a]) => [a] }, [3]);
 * check.message; // "gradient[0] is 3, but differences give 6."
 * ```
 */
export function checkDerivatives<const S extends Vector>(
  problem: CheckedProblem<Point<S>> | CheckedObjective<Point<S>>,
  x: S,
  options: CheckDerivativesOptions & {
    /** The `gradient` or `jacobian` of each that has one is checked too. */
    constraints?: readonly Constraint<Point<S>>[] | undefined;
  } = {},
): DerivativeCheck {
  checkOptions(options, [{ bounds: anything, constraints: anything, tolerance: notNegative }]);
  const site = readSite<Point<S>>(x, options.bounds);
  const ofConstraints = readBlocks(options.constraints ?? [], x.length).map((block) =>
    constraintClaim(block, site),
  );
  const ofProblem = readClaim(problem as Problem<Point<S>>, site, ofConstraints.some(Boolean));
  const mismatches: DerivativeMismatch[] = [];
  const lines: string[] = [];
  [ofProblem, ...ofConstraints].forEach((claim, k) => {
    if (!claim) return;
    for (const mismatch of findMismatches(claim, site, options.tolerance ?? 1e-6)) {
      const { row, column, supplied, estimated } = mismatch;
      if (mismatches.push(k === 0 ? mismatch : { constraint: k - 1, ...mismatch }) > LISTED)
        continue;
      const rounded = Number(estimated.toPrecision(8));
      lines.push(
        `${claim.entryName(row, column)} is ${supplied}, but differences give ${rounded}.`,
      );
    }
  });
  if (mismatches.length > LISTED) lines.push(`${mismatches.length - LISTED} more disagree.`);
  const message = lines.join(' ') || 'The derivatives agree with differences.';
  return { ok: !mismatches.length, mismatches, message };
}
