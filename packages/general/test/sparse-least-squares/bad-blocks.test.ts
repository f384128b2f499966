import { expect, it } from 'vitest';
import { type ResidualBlock, sparseLeastSquares } from '../../src/index.js';
import { block, expectConverged } from './helpers.js';

const good = block([0, 1], ([a, b]) => [a - 1, b - 2]);
const solveWith = (changes: object) =>
  sparseLeastSquares([good, good, { ...good, ...changes } as ResidualBlock], [5, 5, 5]);

const writes =
  (...values: number[]) =>
  (_: Float64Array, out: Float64Array) => {
    for (const [i, value] of values.entries()) out[i] = value;
  };

it.each([
  [
    { variables: [0, 3] },
    'invalid-argument',
    '.variables[1] must be an index of start, from 0 to 2',
  ],
  [{ variables: [-1, 0] }, 'invalid-argument', '.variables[0]'],
  [{ variables: [0, 0.5] }, 'invalid-argument', '.variables[1]'],
  [{ variables: [0, '1'] }, 'invalid-argument', '.variables[1]'],
  [{ variables: [1, 0, 1] }, 'invalid-argument', '.variables[2] must be an index that is not rep'],
  [{ variables: undefined }, 'invalid-argument', '.variables must be an array'],
  [{ size: 0 }, 'invalid-argument', '.size'],
  [{ size: 1.5 }, 'invalid-argument', '.size'],
  [{ size: undefined }, 'invalid-argument', '.size'],
  [{ size: 1e9 }, 'too-large', ' takes'],
  [{ residuals: undefined }, 'invalid-argument', '.residuals must be a function'],
  [{ jacobian: [1, 0, 0, 1] }, 'invalid-argument', '.jacobian must be a function'],
  [{ loss: 'huber' }, 'invalid-argument', '.loss'],
  [{ residuals: writes(1) }, 'invalid-return', '.residuals: out[1] must be written'],
  [{ residuals: writes(1, 2, 0) }, 'dimension-mismatch', '.residuals wrote out[2], but size is 2'],
  [{ residuals: () => [1, 2, 3] }, 'dimension-mismatch', '.residuals(v) must be of length 2'],
  [
    { residuals: async () => {} },
    'invalid-return',
    '.residuals(v) must be an array, but got a prom',
  ],
  [{ residuals: writes(1, NaN) }, 'non-finite-start', '.residuals: out[1] must be finite'],
  [{ jacobian: writes(1, 0, 0, 1, 0) }, 'dimension-mismatch', '.jacobian wrote out[4]'],
  [{ jacobian: writes(1, 0, Infinity) }, 'non-finite-start', '.jacobian: out[2] must be finite'],
])('names a block with %j', (changes, code, words) => {
  const message = expect.stringContaining(`blocks[2]${words}`);
  expect(() => solveWith(changes)).toThrow(expect.objectContaining({ code, message }));
});

it.each([[[]], [undefined], [() => [1]], [[null]]])('rejects %j for the blocks', (blocks) => {
  expect(() => sparseLeastSquares(blocks as never, [1])).toThrow(/^blocks(\[0\])? must be/);
});

it('names a block that overruns through a method of out, or lets its own error through', () => {
  const overruns = (_: Float64Array, out: Float64Array) => out.set([1, 2, 3]);
  expect(() => solveWith({ residuals: overruns })).toThrow(/blocks\[2\]\.residuals wrote out\[2\]/);
  const own = new RangeError('mine');
  const residuals = () => {
    throw own;
  };
  expect(() => solveWith({ residuals })).toThrow(own);
});

it('takes the ways in which people write a block', () => {
  class Prior {
    variables = Int32Array.of(2);
    size = 1;
    #at = 7;
    residuals(v: Float64Array, out: Float64Array) {
      out[0] = v[0] - this.#at;
    }
  }
  const byLength = (v: Float64Array, out: Float64Array) => {
    for (let i = 0; i < out.length; i++) out[i] += v[i] - [1, 2][i];
  };
  const scribbles = (v: Float64Array, out: Float64Array) => {
    out.fill(0).set([v[0] - 1, v[1] - 2]);
    v.fill(NaN);
  };
  const blocks: ResidualBlock[] = [
    new Prior(),
    { ...good, residuals: byLength },
    { ...good, residuals: scribbles },
    {
      ...good,
      residuals: ([a, b]) => [a - 1, b - 2],
      jacobian: () => [
        [1, 0],
        [0, 1],
      ],
    },
    block([], () => [3]),
  ];
  const result = sparseLeastSquares(blocks, [0, 0, 0]);
  expectConverged(result, 9);
  expect(result.x.map((entry) => Number(entry.toFixed(7)))).toEqual([1, 2, 7]);
});

it('remarks on a key that it does not know, and on a variable in no block', () => {
  const result = solveWith({ jacobain: writes(1) });
  expect(result.message).toMatch(
    /rank 2 of 3.* No block has x\[2\]\. Ignored blocks\[2\]\.jacobain/,
  );
  expect(result.x[2]).toBe(5);
});
