import { type ConstrainedStatus, cobyqa, cobyqaSearch } from '@optim/direct';
import { expectTypeOf, it } from 'vitest';

it('keeps the kind of the start, in the constraints too', () => {
  const result = cobyqa(([a, b]) => a * b, [1, 2], {
    constraints: [{ function: ([a, b]) => a + b, upper: 1 }],
  });
  expectTypeOf(result.x).toEqualTypeOf<[number, number]>();
  expectTypeOf(result.status).toEqualTypeOf<ConstrainedStatus>();
  expectTypeOf(cobyqaSearch(new Float64Array(2)).ask()).toEqualTypeOf<Float64Array[]>();
});

it('takes constraints from the objective', () => {
  cobyqa(([a]) => ({ value: a, constraints: [a * a] }), [1], { constraints: [{ upper: 1 }] });
  cobyqaSearch([1], { constraints: [{ upper: 1 }] }).tell([{ value: 1, constraints: [1] }]);
  // @ts-expect-error A constraint gives its left side, and not whether it holds.
  cobyqa(([a]) => a, [1], { constraints: [{ function: ([a]) => a < 1, upper: 1 }] });
});
