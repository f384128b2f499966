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

for (const [name, solve, createSearch, budget] of [
  ['differentialEvolution', differentialEvolution, differentialEvolutionSearch, undefined],
  ['globalOptimize', globalOptimize, globalOptimizeSearch, 800],
] as const) {
  const solver = (f: never, start: number[], options: Options) =>
    solve(f, ...inBox(budget, start, options));
  const search = (start: number[], options: Options) =>
    createSearch(...inBox(budget, start, options));
  describeContract(name, solver, { kind: 'direct', needsBox: true });
  describeConstraintContract(name, solver, { search });
}
