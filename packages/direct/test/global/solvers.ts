import { differentialEvolution, globalOptimize } from '../../src/index.js';

/** For tests that both global solvers must pass. */
export const solvers = [
  { name: 'differentialEvolution', solve: differentialEvolution },
  { name: 'globalOptimize', solve: globalOptimize },
];

/** The same bounds for each of `n` variables. */
export const cube = (n: number, lower: number, upper: number) => ({
  lower: new Array<number>(n).fill(lower),
  upper,
});

/** `f`, with its optimum moved from 0 to an uneven place near 1. */
export const shifted = (f: (x: number[]) => number) => (x: number[]) =>
  f(x.map((entry, j) => entry - 1 - j / 7));
