// Differential evolution (Storn and Price, 1997), with the success-history adaptation of SHADE
// (Tanabe and Fukunaga, 2013). A trial adds scaled differences of members to a member, and replaces
// it if it is no worse. The differences shrink and turn with the population, so there is no step
// size to choose, and the objective need not be continuous.
//
//   restarts.ts, evidence.ts   one population after another, and the verdict
//   population.ts, monitor.ts  the generations of one population, and when it is spent
//   breeder.ts, history.ts     how a trial is made, and with what parameters
//   repair.ts                  how a trial is brought to meet the constraints

import type {
  ConstrainedFunction,
  ConstrainedResult,
  Evaluation,
  Point,
  Search,
  Vector,
} from '@optim/core';
import { aCount, anything, createSearch, drive } from '@optim/core/internal';
import { createBoxRun } from '../box/prepare.js';
import { checkBoxOptions, readBox } from '../box/read.js';
import type { BoxOptions, FiniteBounds } from '../box/types.js';
import { evolutionMethod } from './restarts.js';
import { growingSizes } from './sizes.js';

/** The options of {@link differentialEvolution}. `S` is the type of `start`. */
export interface DifferentialEvolutionOptions<S extends Vector = number[]> extends BoxOptions<S> {
  /** The indices of the variables that must be whole numbers, or `true` for all. */
  integers?: boolean | readonly number[] | undefined;
  /**
   * The points in every generation, 4 or more. More search more widely, and for longer. By default
   * it follows the number of variables, and grows from one restart to the next.
   */
  populationSize?: number | undefined;
}

/** The default `maxEvaluations`: this many generations of the first size, over n + 5. */
const BUDGET = 2000;

function prepare<S extends Vector>(bounds: FiniteBounds, options: DifferentialEvolutionOptions<S>) {
  checkBoxOptions(options, { integers: anything, populationSize: aCount(4) });
  const box = readBox<Point<S>>(bounds, options.start, options.integers);
  const n = box.space.start.length;
  const { populationSize } = options;
  const sizes = populationSize === undefined ? growingSizes(n) : () => populationSize;
  const { run, context } = createBoxRun(box, options, BUDGET * (n + 5) * sizes(0));
  return { variables: box.space, run, method: evolutionMethod(context, sizes) };
}

/**
 * Searches a box for the global optimum of `f` by self-adapting differential evolution. It suits
 * objectives with integer variables, jumps or plateaus, and many evaluations side by side.
 *
 * @example
 * ```ts
 * const { x } = differentialEvolution(
 *   ([count, size]) => 3 * count + size * size,
 *   { lower: [1, 0], upper: [20, 10] },
 *   { integers: [0], constraints: [{ function: ([count, size]) => count * size, lower: 25 }] },
 * );
 * ```
 */
export function differentialEvolution<const S extends Vector = number[]>(
  f: ConstrainedFunction<NoInfer<Point<S>>>,
  bounds: FiniteBounds,
  options: DifferentialEvolutionOptions<S> = {},
): ConstrainedResult<Point<S>> {
  return drive(f, prepare(bounds, options));
}

/**
 * {@link differentialEvolution} as a {@link Search}. Each `ask` gives a whole generation.
 *
 * @example
 * ```ts
 * const search = differentialEvolutionSearch({ lower: [-5, -5], upper: 5 }, { populationSize: 32 });
 * const result = await runSearch(search, async ([a, b]) => Math.floor(a) ** 2 + b * b);
 * ```
 */
export function differentialEvolutionSearch<const S extends Vector = number[]>(
  bounds: FiniteBounds,
  options: DifferentialEvolutionOptions<S> = {},
): Search<Point<S>, ConstrainedResult<Point<S>>, number | Evaluation> {
  return createSearch(prepare(bounds, options));
}
