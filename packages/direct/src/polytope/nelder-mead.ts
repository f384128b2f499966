// The simplex method of Nelder and Mead (Computer Journal 7, 1965). Each iteration replaces the
// worst vertex by a point on the line through it and the centroid of the others, or else shrinks
// the simplex towards its best vertex. Gao and Han (Comput. Optim. Appl. 51, 2012) showed that the
// moves must be gentler in many variables, or they distort the simplex faster than it recovers. The
// defaults here follow that idea, but leave the classic values more slowly than theirs do.

import type { MultivariateFunction, Point, Result, Search, Vector } from '@optim/core';
import {
  allocate,
  anything,
  checkMethodOptions,
  createSearch,
  drive,
  FreeVariables,
  type PreparedMethod,
  Run,
  type Steps,
  Tolerances,
} from '@optim/core/internal';
import type { Texture } from '../candidate/check.js';
import { alternateWithCheck, type Rest, type Turn } from '../candidate/turns.js';
import { BATCH_SIZE, type Context } from '../context.js';
import { CLASSIC_TOLERANCES, ConvergenceTest } from '../convergence.js';
import { aStep, readStep, renewStep, type Step } from '../step.js';
import {
  anExpansion,
  aReflection,
  aShare,
  axisSimplex,
  EDGE_SHARE,
  firstSimplex,
  type SimplexOptions,
} from './first-simplex.js';
import { SortedSimplex } from './sorted-simplex.js';

/** The options of {@link nelderMead}. Below, n is the number of free variables, and at least 2. */
export interface NelderMeadOptions<X = number[]> extends SimplexOptions<X> {
  /** How far the worst vertex is mirrored through the centroid of the others. 1 by default. */
  reflection?: number | undefined;
  /** How much farther a very good reflection is taken: above 1, and 1 + √(2/n) by default. */
  expansion?: number | undefined;
  /** What is kept of a poor move: between 0 and 1, and max(1/2, 3/4 - 2/n) by default. */
  contraction?: number | undefined;
  /** What is kept of each edge in a shrink: between 0 and 1, and 1 - 1/√(2n) by default. */
  shrink?: number | undefined;
}

/** The default `maxEvaluations`, over the square of the number of variables. */
const BUDGET = 5000;

/**
 * A simplex that has been tested for convergence this many times per variable is probably creeping
 * in a distorted shape, and is built anew. Each later one may take longer than all before it.
 */
const PATIENCE = 25;

/** The test takes O(n²) work, so it is made once in this many times n iterations. */
const TEST_PERIOD = 4;

interface Coefficients {
  reflection: number;
  expansion: number;
  contraction: number;
  shrink: number;
}

function coefficientsFor<X>(n: number, options: NelderMeadOptions<X>): Coefficients {
  const strength = Math.min(1, Math.sqrt(2 / n));
  return {
    reflection: options.reflection ?? 1,
    expansion: options.expansion ?? 1 + strength,
    contraction: options.contraction ?? Math.max(0.5, 0.75 - 2 / n),
    shrink: options.shrink ?? 1 - strength / 2,
  };
}

function hasClosedUp({ points, values }: SortedSimplex, test: ConvergenceTest): boolean {
  const worst = values[values.length - 1];
  for (let k = points.length - 1; k > 0; k--) {
    if (!test.areClose(points[0], values[0], points[k], worst)) return false;
  }
  return true;
}

/** Moves the simplex with these `vertices` until it closes up, or its patience is spent. */
function* moveSimplex(
  { run }: Context,
  vertices: Float64Array[],
  { reflection, expansion, contraction, shrink }: Coefficients,
  test: ConvergenceTest,
): Steps<Rest> {
  const n = vertices.length - 1;
  const simplex = new SortedSimplex(vertices);
  const { values } = simplex;
  const [reflected, trial] = allocate(n, n);
  let testsLeft = PATIENCE * n + run.budget.iterations;
  let iterationsToTest = 0;

  yield simplex;
  for (;;) {
    if (iterationsToTest === 0) {
      simplex.refresh();
      test.noteGap(values[n] - values[0]);
      testsLeft--;
      if (testsLeft === 0 || hasClosedUp(simplex, test)) break;
      iterationsToTest = TEST_PERIOD * n + 1;
    }
    iterationsToTest--;

    const reflectedValue = yield simplex.pastCentroid(reflection, reflected);
    if (reflectedValue < values[0]) {
      // Expand: the reflection is the best point yet, so try farther.
      const expandedValue = yield simplex.pastCentroid(reflection * expansion, trial);
      if (expandedValue < reflectedValue) simplex.replaceWorst(trial, expandedValue);
      else simplex.replaceWorst(reflected, reflectedValue);
    } else if (reflectedValue < values[n - 1]) {
      // Reflect: some other vertex is now the worst.
      simplex.replaceWorst(reflected, reflectedValue);
    } else {
      // Contract, towards the better of the worst vertex and its reflection.
      const isOutside = reflectedValue < values[n];
      const factor = isOutside ? reflection * contraction : -contraction;
      const contractedValue = yield simplex.pastCentroid(factor, trial);
      if (contractedValue < Math.min(reflectedValue, values[n])) {
        simplex.replaceWorst(trial, contractedValue);
      } else {
        // Shrink. The best is evaluated again too, so that lucky noise cannot hold the simplex.
        simplex.shrink(shrink);
        yield simplex;
        iterationsToTest = 0;
      }
    }
    run.finishIteration();
  }
  return { spread: test.widestGap, followsRidges: true };
}

/** The turns of Nelder-Mead. They change `step`. */
export function nelderMeadTurns<X>(
  context: Context,
  options: NelderMeadOptions<X>,
  step = readStep(options.step, context.space, EDGE_SHARE),
): Turn {
  const { run, space } = context;
  const coefficients = coefficientsFor(space.start.length, options);
  const test = new ConvergenceTest(context);
  return (finding) => {
    if (finding) renewStep(step, finding.step);
    const vertices = finding
      ? axisSimplex(space, run.incumbent.point, step)
      : firstSimplex(space, options.simplex, step);
    return moveSimplex(context, vertices, coefficients, test);
  };
}

/**
 * The turns of a method that suits smooth objectives, until the check meets one of these
 * `textures`. From then on they are Nelder-Mead's, since a simplex that changes its shape can
 * follow a ridge.
 */
export function withNelderMeadWhere(
  textures: Texture[],
  context: Context,
  turn: Turn,
  step: Step | undefined,
): Turn {
  let fallback: Turn | undefined;
  return (finding) => {
    if (finding && textures.includes(finding.texture))
      fallback ??= nelderMeadTurns(context, { step });
    return (fallback ?? turn)(finding);
  };
}

function prepare<X>(start: Vector, options: NelderMeadOptions<X> = {}): PreparedMethod<X> {
  checkMethodOptions(options, {
    step: aStep,
    simplex: anything,
    reflection: aReflection,
    expansion: anExpansion,
    contraction: aShare,
    shrink: aShare,
  });
  const space = new FreeVariables<X>(start, options.bounds);
  const run = new Run(space, options, { maxEvaluations: BUDGET * space.total ** 2 });
  const tolerances = new Tolerances(options, CLASSIC_TOLERANCES);
  const context = {
    run,
    space,
    tolerances,
    firstStep: readStep(options.step, space, EDGE_SHARE),
    batchSize: BATCH_SIZE,
  };
  return {
    variables: space,
    run,
    method: alternateWithCheck(context, nelderMeadTurns(context, options)),
  };
}

/**
 * Finds a local optimum of `f` by the Nelder-Mead simplex method. It needs only the order of the
 * values, so it copes with kinks and mild noise. It suits up to a few dozen variables.
 *
 * @example
 * ```ts
 * const { x } = nelderMead(([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2, [-1.2, 1]);
 * ```
 */
export function nelderMead<const S extends Vector>(
  f: MultivariateFunction<Point<S>>,
  start: S,
  options?: NelderMeadOptions<Point<S>>,
): Result<Point<S>> {
  return drive(f, prepare(start, options));
}

/**
 * {@link nelderMead} as a {@link Search}. Most of its steps ask for one point.
 *
 * @example
 * ```ts
 * const result = await runSearch(nelderMeadSearch([1, 2]), async ([a, b]) => a * a + b * b);
 * ```
 */
export function nelderMeadSearch<const S extends Vector>(
  start: S,
  options?: NelderMeadOptions<Point<S>>,
): Search<Point<S>> {
  return createSearch(prepare(start, options));
}
