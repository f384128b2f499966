import { differentialEvolution, differentialEvolutionSearch, globalOptimize } from '@optim/direct';
import { expectTypeOf, it } from 'vitest';

const bounds = { lower: [0, 0], upper: 1 };

it('gives plain arrays, or the kind of the start', () => {
  expectTypeOf(globalOptimize((x) => x.length, bounds).optima[0]?.x).toEqualTypeOf<
    number[] | undefined
  >();
  const pair = differentialEvolution((x) => x.length, bounds, { start: [1, 2] });
  expectTypeOf(pair.x).toEqualTypeOf<[number, number]>();
  const typed = differentialEvolutionSearch(bounds, { start: new Float64Array(2) });
  expectTypeOf(typed.ask()).toEqualTypeOf<Float64Array[]>();
});

it('refuses what it cannot honour', () => {
  // @ts-expect-error Only differentialEvolution takes integers.
  globalOptimize((x) => x.length, bounds, { integers: true });
  // @ts-expect-error The bounds are the second argument.
  differentialEvolution((x) => x.length, bounds, { bounds });
  // @ts-expect-error Both sides are needed.
  differentialEvolution((x) => x.length, { lower: [0] });
});

it('takes functions that were declared for plain arrays', () => {
  const size = (x: number[]) => x.length;
  const options = { constraints: [{ function: size, upper: 2 }] };
  expectTypeOf(globalOptimize(size, bounds).x).toEqualTypeOf<number[]>();
  expectTypeOf(differentialEvolution(size, bounds, options).x).toEqualTypeOf<number[]>();
});
