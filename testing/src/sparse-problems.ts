// The sparse least-squares problems of the reference data, and a chain of any length.

import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { dataPath } from './data.js';
import { createDraws } from './draws.js';

/** Each file with its sum of squares at the start, and the best that Ceres and SciPy have found. */
export const sparseFiles = [
  { name: 'intel', file: 'intel.g2o', initial: 551.7357308, best: 45.00469581 },
  { name: 'manhattan', file: 'manhattan.g2o', initial: 2.331853132e10, best: 3549.036796 },
  { name: 'city10000', file: 'city10000.g2o', initial: 654162688.5, best: 511.9851636 },
  { name: 'ladybug', file: 'ladybug-49-7776.txt', initial: 1701824.921, best: 26688.49 },
];

export const readSparseFile = (file: string): string =>
  gunzipSync(readFileSync(dataPath('sparse', `${file}.gz`))).toString();

/** Smooths `count` noisy readings of a saturating sensor: one block for each pair of neighbours. */
export function chainProblem(count: number) {
  const { normal } = createDraws(count);
  const blocks = Array.from({ length: count - 1 }, (_, i) => {
    const reading = Math.tanh(Math.sin(i / 50)) + 0.05 * normal();
    return {
      variables: [i, i + 1],
      size: 2,
      residuals(v: Float64Array, out: Float64Array): void {
        out[0] = Math.tanh(v[0]) - reading;
        out[1] = 3 * (v[1] - v[0]);
      },
      jacobian(v: Float64Array, out: Float64Array): void {
        out[0] = 1 - Math.tanh(v[0]) ** 2;
        out[2] = -3;
        out[3] = 3;
      },
    };
  });
  return { blocks, start: new Float64Array(count), bounds: undefined };
}
