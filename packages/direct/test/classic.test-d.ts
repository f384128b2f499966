import { type MultivariateOptimizer, multiStart, type Result, runSearch } from '@optim/core';
import {
  mappingAdapter,
  multiDirectional,
  nelderMead,
  nelderMeadSearch,
  powell,
} from '@optim/direct';
import { expectTypeOf, it } from 'vitest';

it('keeps the kind of the start', () => {
  expectTypeOf(nelderMead(([a, b]) => a * a + b * b, [1, 2]).x).toEqualTypeOf<[number, number]>();
  expectTypeOf(powell((x) => x.length, new Float64Array(2)).x).toEqualTypeOf<Float64Array>();
  expectTypeOf(runSearch(nelderMeadSearch([1, 2]), async ([a, b]) => a * b)).resolves.toEqualTypeOf<
    Result<[number, number]>
  >();
  const { toBounded } = mappingAdapter((x) => x.length, { lower: 0 });
  expectTypeOf(toBounded([1, 2])).toEqualTypeOf<[number, number]>();
});

it('are optimizers', () => {
  expectTypeOf(nelderMead).toExtend<MultivariateOptimizer>();
  expectTypeOf(multiDirectional).toExtend<MultivariateOptimizer>();
  expectTypeOf(powell).toExtend<MultivariateOptimizer>();
  const { optima } = multiStart(nelderMead, { starts: 3 })(([a, b]) => a * b, [1, 2]);
  expectTypeOf(optima).toEqualTypeOf<Result<[number, number]>[]>();
});

it('refuses the options of another method', () => {
  // @ts-expect-error Powell's method has no simplex.
  powell(([a]) => a, [1], { shrink: 0.5 });
  // @ts-expect-error An objective cannot be asynchronous.
  nelderMead(async ([a]) => a, [1]);
});

it('takes the two type arguments of runSearch that a search without constraints needs', () => {
  const search = nelderMeadSearch([1, 2] as number[]);
  expectTypeOf(
    runSearch<number[], Result>(search, (x) => x.length),
  ).resolves.toEqualTypeOf<Result>();
});
