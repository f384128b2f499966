import { describeConstraintContract } from '@optim/testing/constraint-contract';
import { describeContract } from '@optim/testing/contract';
import {
  differentialEvolution,
  differentialEvolutionSearch,
  type FiniteBounds,
  globalOptimize,
  globalOptimizeSearch,
} from '../../src/index.js';

interface Options {
  bounds?: FiniteBounds;
  xTolerance?: number;
}

/**
 * The last two arguments of a global solver. Without bounds, the box reaches well past the start. A
 * `budget` keeps the suite quick, but the test of tolerances needs runs that end by themselves.
 */
function inBox(
  budget: number | undefined,
  start: number[],
  given: Options = {},
): [FiniteBounds, never] {
  const { bounds, ...options } = given;
  const side = (reach: number) =>
    start instanceof Object ? Array.from(start, (entry) => reach * (Math.abs(entry) || 1)) : reach;
  const maxEvaluations = options.xTolerance === undefined ? budget : undefined;
  const box = bounds ?? { lower: side(-10), upper: side(12) };
  return [box, { maxEvaluations, ...options, start } as never];
}

for (const [name, solve, createSearch, options, budget, constrainedBudget] of [
  [
    'differentialEvolution',
    differentialEvolution,
    differentialEvolutionSearch,
    { populationSize: 12 },
    3000,
    undefined,
  ],
  ['globalOptimize', globalOptimize, globalOptimizeSearch, {}, 700, 800],
] as const) {
  const within = (most?: number) => (f: never, start: number[], given: Options) =>
    solve(f, ...inBox(most, start, given));
  const search = (start: number[], given: Options) =>
    createSearch(...inBox(constrainedBudget, start, given));
  describeContract(name, within(budget), { kind: 'direct', needsBox: true, options });
  describeConstraintContract(name, within(constrainedBudget), { search, options });
}
