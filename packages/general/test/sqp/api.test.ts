import { describe, expect, it } from 'vitest';
import { type Constraint, checkDerivatives, multiStart, sqp } from '../../src/index.js';

const distance = ([a, b]: number[]) => (a - 3) ** 2 + (b - 4) ** 2;
const squares = ([a, b]: number[]) => a * a + b * b;

describe('duals', () => {
  it.each([
    ['minimize', 1, '<='],
    ['maximize', -1, '<='],
    ['minimize', 1, '='],
    ['maximize', -1, '='],
  ] as const)(
    'are the change in the value per unit of the side: %s %d %s',
    (goal, sign, relation) => {
      const solve = (value: number) =>
        sqp((x) => sign * distance(x), [1, 1], {
          goal,
          constraints: [
            { coefficients: [1, 0], lower: -9 },
            { function: squares, relation, value },
          ],
        });
      const [idle, dual] = solve(1).duals;
      expect(idle).toBe(0);
      expect(dual).toBeCloseTo((solve(1.001).value - solve(0.999).value) / 0.002, 4);
    },
  );

  it('has one for each row, even when the run is cut short', () => {
    const constraints = [{ function: (x: number[]) => x, upper: 1 }];
    expect(sqp(distance, [0, 0], { constraints, maxEvaluations: 1 }).duals).toEqual([0, 0]);
  });
});

describe('derivatives', () => {
  const list: Constraint = {
    function: (x) => [squares(x), x[0]],
    jacobian: ([a, b]) => [
      [2 * a, 2 * b],
      [1, 0],
    ],
    upper: [1, 0.28],
  };
  const f = { value: distance, gradient: ([a, b]: number[]) => [2 * (a - 3), 2 * (b - 4)] };

  it('takes a Jacobian, and then no differences', () => {
    const result = sqp(f, [0, 0], { constraints: [list] });
    expect(result.x[1]).toBeCloseTo(0.96, 8);
    expect(result.evaluations).toBeLessThan(2 * result.gradientEvaluations);
  });

  it('asks for one only at the point that it evaluated last', () => {
    let last: number[] = [];
    const result = sqp(
      {
        value(x) {
          last = x;
          return distance(x);
        },
        gradient: () => f.gradient(last),
      },
      [2, -1],
      { constraints: [{ function: squares, upper: 1 }] },
    );
    expect(result.converged).toBe(true);
    expect(result.x[0]).toBeCloseTo(0.6, 6);
  });

  it.each([
    [{ ...list, jacobian: () => [[1, 0]] }, /jacobian\(x\) must be of length 2/],
    [{ ...list, jacobian: undefined, gradient: () => [1, 0] }, /must be called jacobian/],
    [{ function: squares, gradient: () => [1], upper: 1 }, /gradient\(x\) must be of length 2/],
    [
      { name: 'ratio', function: ([a, b]: number[]) => a / b, upper: 1 },
      /start, "ratio" must be finite/,
    ],
  ])('refuses a bad constraint, case %#', (constraint, message) => {
    expect(() => sqp(f, [0, 0], { constraints: [constraint] })).toThrow(message);
  });

  it('are checked by checkDerivatives', () => {
    expect(checkDerivatives(f, [0.3, 0.7], { constraints: [list] }).ok).toBe(true);
    const wrong = {
      name: 'disc',
      function: squares,
      gradient: ([a, b]: number[]) => [2 * a, b],
      upper: 1,
    };
    const constraints = [
      { coefficients: [1, 1], upper: 1 },
      wrong,
      {
        ...list,
        jacobian: () => [
          [0.6, 1.4],
          [1, 1],
        ],
      },
    ];
    const { mismatches, message } = checkDerivatives(distance, [0.3, 0.7], { constraints });
    expect(mismatches).toMatchObject([
      { constraint: 1, row: 0, column: 1 },
      { constraint: 2, row: 1, column: 1 },
    ]);
    expect(message).toMatch(/gradient\[1\] of "disc" is 0.7, but differences give 1.4/);
    expect(() => checkDerivatives(distance, [1, 2], { constraints: [] })).toThrow(
      /problem must be/,
    );
  });
});

describe('multiStart', () => {
  it('finds the better of two branches', () => {
    const options = {
      bounds: { lower: -5, upper: 5 },
      constraints: [{ function: ([a, b]: number[]) => a * b, lower: 20 }],
    };
    const result = multiStart(sqp, { starts: 6 })(distance, [-4.5, -4.5], options);
    expect(sqp(distance, [-4.5, -4.5], options).x[0]).toBeLessThan(0);
    expect(result).toMatchObject({ status: 'converged', feasible: true });
    expect(result.x[0]).toBeGreaterThan(0);
    expect(result.duals).toHaveLength(1);
  });

  it('ranks a feasible run above a lower infeasible one', () => {
    const options = { constraints: [{ function: squares, upper: 1 }], maxIterations: 0 };
    const search = multiStart((f: typeof distance, start: number[]) => sqp(f, start, options), {
      starts: [
        [2, 2],
        [0, 0],
      ],
    });
    expect(search(distance, [3, 4]).optima.map(({ x }) => x)).toEqual([
      [0, 0],
      [2, 2],
      [3, 4],
    ]);
  });
});
