// What the contract adds for a solver that takes constraints. Every problem has finite bounds, so
// that a global solver can enter too:
//
//   describeConstraintContract('cobyqa', cobyqa, { search: cobyqaSearch });

import { describe, expect, it } from 'vitest';
import { expectOptimError } from './contract/expectations.js';
import type { Outcome, Solver } from './contract/subject.js';

export interface ConstraintTraits {
  /** How near its default options come to a well-conditioned optimum. 1e-5 by default. */
  accuracy?: number;
  /** Options for every call. */
  options?: object;
  /** Whether it takes differences, whose probes are no candidates for the result. */
  probes?: boolean;
  /** Its ask/tell twin. */
  search?: (start: never, options: never) => unknown;
}

interface Constrained extends Outcome {
  feasible: boolean;
  violation: number;
  activities: number[];
}

interface Search {
  done: boolean;
  ask(): number[][];
  tell(values: unknown[]): void;
  result(): Constrained;
}

type Solve = (f: unknown, start: unknown, options: object) => Constrained;

// The point of the unit disc that is nearest to (3, 4) is (0.6, 0.8), at a squared distance of 16.
const distance = ([a, b]: number[]) => (a - 3) ** 2 + (b - 4) ** 2;
const radius = ([a, b]: number[]) => a * a + b * b;
const disc = { name: 'disc', function: radius, upper: 1 };
const NEAREST = [0.6, 0.8];
const START = [2, -1];

function expectAt(result: Constrained, x: number[], accuracy: number, units = [1, 1]): void {
  expect(result.status, result.message).toBe('converged');
  expect(result.feasible).toBe(true);
  for (const [j, entry] of x.entries()) {
    expect(Math.abs(result.x[j] / units[j] - entry)).toBeLessThan(accuracy);
  }
}

function testForms(solve: Solve, accuracy: number): void {
  it.each([
    ['an upper side', [disc]],
    ['a relation', [{ function: radius, relation: '<=', value: 1 }]],
    ['a lower side', [{ function: (x: number[]) => -radius(x), lower: -1, upper: null }]],
    ['a range', [{ function: radius, lower: 0.25, upper: 1 }]],
    ['an equality', [{ function: radius, relation: '=', value: 1 }]],
    ['a side of 0', [{ function: (x: number[]) => radius(x) - 1, relation: '=', value: 0 }]],
    ['coefficients', [{ coefficients: [3, 4], upper: 5 }]],
    ['a list', [{ function: (x: number[]) => [x[0], radius(x)], upper: 1 }]],
    ['lists of sides', [{ function: (x: number[]) => [x[0], radius(x)], upper: [null, 1] }]],
    ['a constraint given twice', [disc, disc]],
  ])('takes %s', (_, constraints) => {
    expectAt(solve(distance, START, { constraints }), NEAREST, accuracy);
  });

  it('takes constraints from the objective, among others', () => {
    const simulate = (x: number[]) => ({ value: distance(x), constraints: [radius(x), x[1]] });
    const constraints = [{ upper: 1 }, { coefficients: [1, 1], lower: 0 }, { lower: -3 }];
    const result = solve(simulate, START, { constraints });
    expectAt(result, NEAREST, accuracy);
    const [a, b] = result.x;
    expect(result.activities).toEqual([radius([a, b]), a + b, b]);
    expect(structuredClone(result)).toStrictEqual(result);
  });

  it('needs no constraints', () => {
    const result = solve(distance, START, { constraints: [] });
    expectAt(result, [3, 4], accuracy);
    expect(result).toMatchObject({ violation: 0, activities: [] });
  });

  it('maximizes', () => {
    const options = { constraints: [disc], goal: 'maximize' };
    const result = solve((x: number[]) => -distance(x), START, options);
    expectAt(result, NEAREST, accuracy);
    expect(result.value).toBeCloseTo(-16, 2);
  });

  it('counts a fixed variable in a linear constraint', () => {
    const bounds = { lower: [0.6, -5], upper: [0.6, 5] };
    const constraints = [{ coefficients: [3, 4], upper: 5 }];
    expectAt(solve(distance, START, { constraints, bounds }), NEAREST, accuracy);
  });

  it.each([
    [[1e-6, 1e-6], 1, 1],
    [[1e6, 1e-3], 1e-8, 1],
    [[1, 1], 1, 1e-12],
    [[1, 1], 1e-6, 1e12],
  ])('variables in units of %j, the value in %d, the constraint in %d', (units, worth, size) => {
    const plain = (x: number[]) => x.map((entry, j) => entry / units[j]);
    const inUnits = (x: number[]) => x.map((entry, j) => entry * units[j]);
    const result = solve((x: number[]) => worth * distance(plain(x)), inUnits(START), {
      bounds: { lower: inUnits([-5, -5]), upper: inUnits([5, 5]) },
      constraints: [{ function: (x: number[]) => size * (radius(plain(x)) - 1), upper: 0 }],
    });
    expectAt(result, NEAREST, accuracy, units);
  });
}

function testBestPoint(solve: Solve, { probes = false, accuracy = 1e-5 }: ConstraintTraits): void {
  it.each([1, 2, 3, 5, 8, 13, 21])('keeps the best of %d evaluations', (maxEvaluations) => {
    const seen: number[][] = [];
    const constrained: number[][] = [];
    const record = (list: number[][], f: typeof radius) => (x: number[]) => {
      list.push([...x]);
      return f(x);
    };
    const result = solve(record(seen, distance), START, {
      bounds: { lower: [-1, -1], upper: [2, 0.9] },
      constraints: [{ function: record(constrained, radius), upper: 1 }],
      maxEvaluations,
    });
    expect(constrained).toEqual(seen);
    expect(seen).toHaveLength(result.evaluations);
    expect(result.evaluations).toBeLessThanOrEqual(maxEvaluations);
    expect(seen.filter(([a, b]) => !(a >= -1 && a <= 2 && b >= -1 && b <= 0.9))).toEqual([]);
    expect(seen).toContainEqual(result.x);
    const excess = (x: number[]) => Math.max(radius(x) - 1, 0);
    expect(result.violation).toBe(excess([...result.x]));
    if (result.converged) return;
    for (const x of probes ? seen.slice(0, 1) : seen) {
      if (!result.feasible) expect(excess(x)).toBeGreaterThanOrEqual(result.violation);
      else if (excess(x) === 0) expect(distance(x)).toBeGreaterThanOrEqual(result.value);
    }
  });

  it('does not stop at a stopValue that only infeasible points reach', () => {
    const result = solve(distance, [3, 4], { constraints: [disc], stopValue: 10 });
    expectAt(result, NEAREST, accuracy);
  });

  it('does not let a checker stop it at an infeasible point', () => {
    const result = solve(distance, [3, 4], { constraints: [disc], checker: () => true });
    expect(result).toMatchObject({ status: 'converged', feasible: true });
  });

  it.each([NaN, Infinity])('keeps out of a region where a constraint is %d', (bad) => {
    const constraints = [{ function: (x: number[]) => (x[1] > 0.9 ? bad : radius(x)), upper: 1 }];
    expectAt(solve(distance, START, { constraints }), NEAREST, accuracy);
  });

  it('names the constraints that cannot hold', () => {
    const far = { name: 'far', coefficients: [1, 1], lower: 4 };
    const easy = { name: 'easy', coefficients: [1, 0], upper: 100 };
    const result = solve(distance, START, { constraints: [disc, far, easy] });
    expect(result).toMatchObject({ status: 'infeasible', converged: false, feasible: false });
    expect(result.violation).toBeGreaterThan(0.5);
    expect(result.message).toMatch(/disc|far/);
    expect(result.message).not.toMatch(/easy/);
  });

  it('judges the one point that equal bounds allow', () => {
    const at = (x: number[]) =>
      solve(distance, x, { constraints: [disc], bounds: { lower: x, upper: x } });
    expect(at([0.5, 0.5]).status).toBe('converged');
    expect(at([1, 1])).toMatchObject({ status: 'infeasible', violation: 1 });
  });
}

function testBadConstraints(solve: Solve): void {
  it.each([
    [disc, 'invalid-option', /constraints must be an array/],
    [[radius], 'invalid-option', /constraints\[0\] must be an object/],
    [[{ type: 'ineq', fun: radius }], 'unknown-option', /constraints\[0\]\.type/],
    [[{ function: radius }], 'invalid-option', /relation and value, or lower/],
    [[{ ...disc, relation: '<=', value: 1 }], 'invalid-option', /relation and value, or lower/],
    [[{ function: radius, relation: '==', value: 1 }], 'invalid-option', /relation must be/],
    [[{ function: radius, relation: '=' }], 'invalid-option', /value must be a finite/],
    [[{ function: radius, upper: '1' }], 'invalid-option', /upper must be a number/],
    [[{ ...disc, lower: 2 }], 'invalid-option', /lower must be at most/],
    [[disc, { coefficients: [1], upper: 1 }], 'dimension-mismatch', /\[1\]\.coefficients/],
    [[{ ...disc, coefficients: [1, 1] }], 'invalid-option', /not both/],
    [[{ function: ([a]: number[]) => a < 1, upper: 1 }], 'invalid-return', /left side alone/],
    [[{ function: () => undefined, upper: 1 }], 'invalid-return', /function\(x\) must be/],
    [[{ function: () => [1, 2], upper: [1, 2, 3] }], 'dimension-mismatch', /length 3/],
    [[{ upper: 1 }], 'invalid-return', /\{ value, constraints \}/],
  ])('refuses bad constraints, case %#', (constraints, code, message) => {
    expectOptimError(() => solve(distance, START, { constraints }), code, message);
  });

  it('refuses constraints from the objective that have no sides', () => {
    const simulate = (x: number[]) => ({ value: distance(x), constraints: [1, 2] });
    expectOptimError(() => solve(simulate, START, {}), 'invalid-return', /none of options/);
    const options = { constraints: [{ upper: 1 }] };
    expectOptimError(() => solve(simulate, START, options), 'dimension-mismatch', /length 1/);
  });
}

/** Declares the tests of the contract under constraints for one solver. */
export function describeConstraintContract(
  name: string,
  solver: Solver,
  traits: ConstraintTraits = {},
): void {
  const common = { bounds: { lower: [-5, -5], upper: [5, 5] }, ...traits.options };
  const solve: Solve = (f, start, options) =>
    (solver as Solve)(f, start, { ...common, ...options });

  describe(`contract: ${name}, with constraints`, () => {
    describe('forms and units', () => testForms(solve, traits.accuracy ?? 1e-5));
    describe('best point and verdicts', () => testBestPoint(solve, traits));
    describe('bad input', () => testBadConstraints(solve));
    if (!traits.search) return;

    it('gives the same result by ask and tell', () => {
      const simulate = (x: number[]) => ({ value: distance(x), constraints: [radius(x)] });
      const options = { constraints: [{ upper: 1 }, { function: ([a]: number[]) => a, lower: 0 }] };
      const create = traits.search as (start: unknown, options: object) => Search;
      const search = create(START, { ...common, ...options });
      while (!search.done) search.tell(search.ask().map(simulate));
      expect(search.result()).toStrictEqual(solve(simulate, START, options));
    });
  });
}
