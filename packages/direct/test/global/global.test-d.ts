import { differentialEvolution, differentialEvolutionSearch, globalOptimize } from '@optim/direct';
import { expectTypeOf, it } from 'vitest';

const bounds = { lower: [0, 0], upper: 1 };

it('gives plain arrays, or the kind of the start', () => {
  expectTypeOf(globalOptimize(([a]) => a, bounds).optima[0].x).toEqualTypeOf<number[]>();
  const pair = differentialEvolution(([a]) => a, bounds, { start: [1, 2] });
  expectTypeOf(pair.x).toEqualTypeOf<[number, number]>();
  const typed = differentialEvolutionSearch(bounds, { start: new Float64Array(2) });
  expectTypeOf(typed.ask()).toEqualTypeOf<Float64Array[]>();
});

it('refuses what it cannot honour', () => {
  // @ts-expect-error Only differentialEvolution takes integers.
  globalOptimize(([a]) => a, bounds, { integers: true });
  // @ts-expect-error The bounds are the second argument.
  differentialEvolution(([a]) => a, bounds, { bounds });
  // @ts-expect-error Both sides are needed.
  differentialEvolution(([a]) => a, { lower: [0] });
});
