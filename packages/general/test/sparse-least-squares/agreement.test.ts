import { describe, expect, it } from 'vitest';
import {
  cauchy,
  huber,
  lbfgs,
  levenbergMarquardt,
  softL1,
  sparseLeastSquares,
} from '../../src/index.js';
import {
  asDense,
  block,
  expectConverged,
  forms,
  randomProblem,
  range,
  residualsOf,
} from './helpers.js';

function expectClose(found: number[], expected: number[], tolerance: number): void {
  const errors = expected.map((entry, j) => Math.abs(found[j] - entry));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

describe.each(forms)('on random problems, %s', (_, form) => {
  it('gives the result of the dense solver', () => {
    for (const seed of range(8)) {
      const { blocks, start } = randomProblem(seed);
      const dense = levenbergMarquardt(asDense(blocks), start);
      const sparse = sparseLeastSquares(form(blocks), start);
      expectConverged(sparse, dense.value, 1e-12);
      expectClose(sparse.x, dense.x, 1e-7);
      expect(sparse.residuals).toEqual(asDense(blocks)(sparse.x));
      expect(sparse.rms).toBeCloseTo(dense.rms, 10);
      expect(sparse).toMatchObject({
        rank: dense.rank,
        message: expect.stringMatching(/^[^.]*\.$/),
      });
    }
  });

  it('agrees under bounds and fixed variables, and never leaves them', () => {
    for (const seed of range(8)) {
      const { blocks, start, random } = randomProblem(100 + seed);
      const lower = start.map(() => (random() < 0.3 ? -Infinity : random() - 0.7));
      const upper = lower.map((low) => (low > -1 && random() < 0.2 ? low : 0.3 + random() / 9));
      const bounds = { lower, upper };
      let outside = 0;
      const watched = form(blocks).map((given) => ({
        ...given,
        residuals(v: Float64Array, out: Float64Array) {
          const { variables } = given;
          if (v.some((at, k) => at < lower[variables[k]] || at > upper[variables[k]])) outside++;
          given.residuals(v, out);
        },
      }));
      const dense = levenbergMarquardt(asDense(blocks), start, { bounds });
      const sparse = sparseLeastSquares(watched, start, { bounds });
      expectConverged(sparse, dense.value, 1e-12);
      expectClose(sparse.x, dense.x, 1e-7);
      expect([sparse.rank, outside]).toEqual([dense.rank, 0]);
    }
  });

  it("applies the options' loss to each residual, as the dense solver does", () => {
    for (const seed of range(6)) {
      const { blocks, start } = randomProblem(200 + seed);
      const loss = seed % 2 ? huber(0.5) : softL1(0.5);
      const dense = levenbergMarquardt(asDense(blocks), start, { loss });
      const sparse = sparseLeastSquares(form(blocks), start, { loss });
      expectConverged(sparse, dense.value, 1e-11);
      expect(sparse.rms).toBeCloseTo(dense.rms, 5);
    }
  });

  it("applies a block's own loss to the length of its residuals", () => {
    for (const seed of range(2)) {
      const { blocks, start } = randomProblem(300 + seed);
      const losses = [huber(1), undefined, softL1(0.7), cauchy(4)];
      const robust = blocks.map((given, k) => ({ ...given, loss: losses[k % 4] }));
      const cost = (x: number[]) =>
        robust.reduce((sum, given) => {
          const length = Math.hypot(...residualsOf(given, x));
          return sum + (given.loss?.cost(length) ?? length * length);
        }, 0);
      const sparse = sparseLeastSquares(form(robust), start);
      expect(sparse.value).toBeCloseTo(cost(sparse.x), 10);
      expectConverged(sparse, lbfgs(cost, sparse.x).value, 1e-11);
    }
  });
});

it('mixes blocks with and without a Jacobian', () => {
  const { blocks, start } = randomProblem(7);
  const mixed = blocks.map((given, k) => (k % 2 ? given : { ...given, jacobian: undefined }));
  expectClose(sparseLeastSquares(mixed, start).x, sparseLeastSquares(blocks, start).x, 1e-7);
});

it('takes a block that is wider than a panel of the factor', () => {
  const n = 130;
  const answer = range(n).map(Math.cos);
  const wide = block(range(n), (v) =>
    range(n).map((i) => 2 * (v[i] - answer[i]) + v[(7 * i) % n] - answer[(7 * i) % n]),
  );
  const result = sparseLeastSquares([wide], new Array(n).fill(0));
  expectConverged(result, 0, 1e-24);
  expectClose(result.x, answer, 1e-12);
});
