import { type ConstrainedStatus, checkDerivatives, multiStart, sqp } from '@optim/general';
import { expectTypeOf, it } from 'vitest';

it('gives the constraints the kind of point that the start has', () => {
  const result = sqp(([a, b]) => a + b, [1, 2], {
    constraints: [{ function: ([a, b]) => a * b, gradient: ([a, b]) => [b, a], lower: 1 }],
  });
  expectTypeOf(result.x).toEqualTypeOf<[number, number]>();
  expectTypeOf(result.status).toEqualTypeOf<ConstrainedStatus>();
  expectTypeOf(sqp((x) => x.length, new Float64Array(2)).x).toEqualTypeOf<Float64Array>();
});

it('takes an objective that supplies constraints', () => {
  sqp(([a]) => ({ value: a, constraints: [a] }), [1], { constraints: [{ lower: 0 }] });
  checkDerivatives(([a]) => a, [1], {
    constraints: [{ function: ([a]) => a, gradient: () => [1], lower: 0 }],
  });
});

it('refuses a relation beside a bound', () => {
  // @ts-expect-error A constraint has one or the other.
  sqp(([a]) => a, [1], { constraints: [{ coefficients: [1], relation: '=', value: 1, lower: 0 }] });
});

it('goes through multiStart', () => {
  const result = multiStart(sqp, { starts: 3 })(([a, b]) => a + b, [1, 2], {
    constraints: [{ function: ([a, b]) => a * b, lower: 1 }],
  });
  expectTypeOf(result.duals).toEqualTypeOf<number[]>();
});
