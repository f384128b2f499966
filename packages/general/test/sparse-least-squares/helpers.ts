import { createRandom, normal } from '@optim/core/internal';
import { expect } from 'vitest';
import type { LeastSquaresResult, ResidualBlock } from '../../src/index.js';

/** A block of the residuals that `f` returns, with no Jacobian. */
export function block(variables: number[], f: (v: Float64Array) => number[]): ResidualBlock {
  const size = f(new Float64Array(variables.length)).length;
  return { variables, size, residuals: (v, out) => out.set(f(v)) };
}

export const withoutJacobians = (blocks: ResidualBlock[]): ResidualBlock[] =>
  blocks.map((given) => ({ ...given, jacobian: undefined }));

/** The blocks in both of their forms, for `it.each`. */
export const forms = [
  ['with Jacobians', (blocks: ResidualBlock[]) => blocks],
  ['without', withoutJacobians],
] as const;

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function valuesOf({ variables }: ResidualBlock, x: ArrayLike<number>): Float64Array {
  return Float64Array.from(variables, (j) => x[j]);
}

export function residualsOf(given: ResidualBlock, x: ArrayLike<number>): number[] {
  const out = new Float64Array(given.size);
  given.residuals(valuesOf(given, x), out);
  return [...out];
}

/** The same problem for the dense solver. */
export const asDense = (blocks: ResidualBlock[]) => (x: ArrayLike<number>) =>
  blocks.flatMap((given) => residualsOf(given, x));

/** Half the gradient of the sum of squares, from the blocks' Jacobians. */
export function gradientOf(blocks: ResidualBlock[], x: ArrayLike<number>): Float64Array {
  const gradient = new Float64Array(x.length);
  for (const given of blocks) {
    const width = given.variables.length;
    const jacobian = new Float64Array(given.size * width);
    given.jacobian?.(valuesOf(given, x), jacobian);
    for (const [i, r] of residualsOf(given, x).entries()) {
      for (let k = 0; k < width; k++) gradient[given.variables[k]] += r * jacobian[i * width + k];
    }
  }
  return gradient;
}

export function expectConverged(
  result: LeastSquaresResult<number[] | Float64Array>,
  value: number,
  tolerance = 1e-8,
): void {
  expect(result.status, result.message).toBe('converged');
  expect(Math.abs(result.value - value)).toBeLessThanOrEqual(tolerance * (value || 1));
}

/**
 * Mildly nonlinear blocks of random shapes, over variables that come in groups of one to three and
 * are listed in any order. A block on each group makes the minimum unique.
 */
export function randomProblem(seed: number) {
  const random = createRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  let n = 0;
  const groups = range(2 + below(12)).map(() => range(1 + below(3)).map(() => n++));
  function randomBlock(listed: number[], size: number): ResidualBlock {
    const variables = listed
      .map((j) => [random(), j])
      .sort((a, b) => a[0] - b[0])
      .map(([, j]) => j);
    const rows = range(size).map(() => variables.map(() => normal(random)));
    const targets = rows.map(() => normal(random));
    const sum = (i: number, v: Float64Array) => rows[i].reduce((s, a, k) => s + a * v[k], 0);
    return {
      variables,
      size,
      residuals: (v, out) =>
        out.set(targets.map((t, i) => sum(i, v) + 0.1 * Math.sin(sum(i, v)) - t)),
      jacobian: (v, out) =>
        out.set(rows.flatMap((row, i) => row.map((a) => a * (1 + 0.1 * Math.cos(sum(i, v)))))),
    };
  }
  const links = range(2 * groups.length).map(() => {
    const chosen = new Set(range(1 + below(3)).map(() => groups[below(groups.length)]));
    return randomBlock([...chosen].flat(), 1 + below(9));
  });
  const blocks = [...groups.map((group) => randomBlock(group, group.length + 2)), ...links];
  return { blocks, start: range(n).map(() => normal(random)), random };
}
