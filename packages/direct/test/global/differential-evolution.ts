import { rosenbrock, sphere, uniform } from '@optim/testing/black-box';
import { continuousDesigns, mixedIntegerDesigns } from '@optim/testing/designs';
import { describe, expect, it } from 'vitest';
import { differentialEvolution, differentialEvolutionSearch } from '../../src/index.js';
import { cube } from './solvers.js';

describe('design problems', () => {
  it.each([...mixedIntegerDesigns, ...continuousDesigns])(
    'reaches the optimum of $name',
    (design) => {
      const { f, bounds, integers, constraints, best } = design;
      const stopValue = best + 1e-5 * Math.abs(best);
      const result = differentialEvolution(f, bounds, { integers, constraints, stopValue });
      expect(result).toMatchObject({ converged: true, feasible: true });
      expect(f(result.x) / best).toBeCloseTo(1, 4);
    },
  );
});

describe('integers', () => {
  it('evaluates only whole numbers between bounds that are not whole, and finds the best', () => {
    const seen = new Set<number>();
    function f([a, b, c]: number[]): number {
      seen.add(a).add(b);
      return (a - 9) ** 2 + (b - 1.8) ** 2 + (c - b / 3) ** 2;
    }
    const options = { integers: [1, 0], start: [0.6, 2.5, 1] };
    const { x, converged } = differentialEvolution(f, cube(3, 0.5, 3.7), options);
    expect([...seen].sort()).toEqual([1, 2, 3]);
    expect([x[0], x[1], converged]).toEqual([3, 2, true]);
    expect(x[2]).toBeCloseTo(2 / 3, 5);
  });

  it('takes indices among all variables, fixed ones too, and gives no -0', () => {
    const bounds = { lower: [0.5, -0.7, -0.3], upper: [0.5, 3, 0.4] };
    const { x } = differentialEvolution(sphere, bounds, { integers: [1, 2] });
    expect(x).toEqual([0.5, 0, 0]);
  });

  it('finds an integer in a range of many decades', () => {
    const f = ([a]: number[]) => Math.abs(a - 123456.3);
    expect(differentialEvolution(f, cube(1, 1, 1e9), { integers: true }).x).toEqual([123456]);
  });

  it('packs a knapsack as well as trying every choice does', () => {
    const random = uniform(3);
    const draw = () => Array.from({ length: 12 }, () => 1 + 9 * random());
    const [worths, weights] = [draw(), draw()];
    const total = (list: number[], x: number[]) => x.reduce((sum, on, j) => sum + on * list[j], 0);
    const choices = Array.from({ length: 2 ** 12 }, (_, k) => worths.map((_, j) => (k >> j) & 1));
    const fitting = choices.filter((x) => total(weights, x) <= 25);
    const { value } = differentialEvolution((x) => total(worths, x), cube(12, 0, 1), {
      goal: 'maximize',
      integers: true,
      constraints: [{ coefficients: weights, upper: 25 }],
      maxEvaluations: 4000,
    });
    expect(value).toBe(Math.max(...fitting.map((x) => total(worths, x))));
  });

  it('says that an odd sum of even numbers is infeasible', () => {
    const constraints = [{ name: 'odd', coefficients: [2, 4], lower: 7, upper: 7 }];
    const result = differentialEvolution(sphere, cube(2, 0, 9), { integers: true, constraints });
    expect(result).toMatchObject({ status: 'infeasible', violation: 1 });
    expect(result.message).toMatch(/"odd"/);
  });

  it.each([
    [[true, false], /integers\[0\] must be the index of a variable/],
    [[2], /from 0 to 1/],
    [[1, 1], /not listed already/],
    [0, /integers must be an array/],
    [[0], /Variable 0 is an integer, but none lies between/],
  ])('refuses integers: %j', (integers, message) => {
    const bounds = { lower: [0.2, 0], upper: [0.8, 3] };
    expect(() => differentialEvolution(sphere, bounds, { integers } as never)).toThrow(message);
  });
});

describe('populations', () => {
  it('asks for one whole generation in each iteration, whatever it measures', () => {
    const constraints = [{ coefficients: [1, 1, 1, 1], lower: 3.5, upper: 3.5 }];
    const options = { populationSize: 5, integers: [0], constraints, maxEvaluations: 2000 };
    const search = differentialEvolutionSearch(cube(4, -3, 4), options);
    const sizes: number[] = [];
    while (!search.done) {
      const points = search.ask();
      sizes.push(points.length);
      search.tell(points.map(sphere));
    }
    expect(new Set(sizes)).toEqual(new Set([5]));
    expect(search.result().iterations).toBe(sizes.length);
  });

  it('does not take the collapse of a small population for an optimum', () => {
    for (const seed of [0, 1, 2]) {
      const options = { populationSize: 4, seed, maxEvaluations: 5000 };
      const { converged, value } = differentialEvolution(rosenbrock, cube(3, -5, 6), options);
      expect(converged && value > 1e-8).toBe(false);
    }
  });

  it('refuses a population too small to make differences from', () => {
    const options = { populationSize: 3 };
    expect(() => differentialEvolution(sphere, cube(1, 0, 1), options)).toThrow(/4 or more/);
  });
});
