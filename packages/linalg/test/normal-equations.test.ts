import { createRandom } from '@optim/core/internal';
import { expect, it } from 'vitest';
import { NormalEquations } from '../src/sparse/internal.js';

/** A pattern with these columns and this many rows in each block. */
function patternOf(columns: number, blocks: { list: number[]; rows: number }[]) {
  const offsets = (lengths: number[]) => {
    let total = 0;
    return Int32Array.from([0, ...lengths], (length) => {
      total += length;
      return total;
    });
  };
  return {
    columns,
    rowStart: offsets(blocks.map(({ rows }) => rows)),
    listStart: offsets(blocks.map(({ list }) => list.length)),
    list: Int32Array.from(blocks.flatMap(({ list }) => list)),
  };
}

it('solves the damped normal equations of random blocks, whatever the units of the columns', () => {
  const random = createRandom(1);
  const below = (count: number) => Math.floor(random() * count);
  for (let trial = 0; trial < 16; trial++) {
    let columns = 0;
    const groups = Array.from({ length: 1 + below(30) }, () =>
      Array.from({ length: 1 + below(trial % 8 ? 6 : 20) }, () => columns++),
    );
    const blocks = [...groups, ...groups].map((group) => {
      const list = [...new Set([...group, ...groups[below(groups.length)]])];
      return { list: random() < 0.5 ? list : list.reverse(), rows: 1 + below(10) };
    });
    const pattern = patternOf(columns, blocks);
    const normal = new NormalEquations(pattern);
    const units = Array.from({ length: columns }, () => 10 ** (400 * random() - 200));
    // The same matrix in plain rows, before the units.
    const rows = Array.from(normal.rowVector, () => new Float64Array(columns));
    for (let block = 0, at = 0; block < blocks.length; block++) {
      for (const j of normal.list.subarray(
        pattern.listStart[block],
        pattern.listStart[block + 1],
      )) {
        for (let i = pattern.rowStart[block]; i < pattern.rowStart[block + 1]; i++) {
          rows[i][j] = 2 * random() - 1;
          normal.entries[at++] = rows[i][j] * units[j];
        }
      }
    }
    const answer = units.map(() => random());
    const images = rows.map((row) => row.reduce((sum, entry, j) => sum + entry * answer[j], 0));
    const right = Float64Array.from(units, (unit, j) =>
      rows.reduce((sum, row, i) => sum + unit * row[j] * (images[i] + 0.1 * row[j] * answer[j]), 0),
    );
    normal.load();
    normal.factor(new Float64Array(columns).fill(0.1));
    normal.solve(right, right);
    expect(
      Math.max(...answer.map((entry, j) => Math.abs(right[j] * units[j] - entry))),
    ).toBeLessThan(1e-11);
  }
});

it('eliminates the points of a bundle first, and orders its cameras', () => {
  // Cameras lie along a line, numbered out of order, and each sees too many points to pass for sparse.
  const [cameras, points] = [12, 6000];
  const blocks = Array.from({ length: 2 * points }, (_, k) => {
    const place = ((k >> 1) % (cameras - 1)) + (k & 1);
    return { list: [(5 * place) % cameras, cameras + (k >> 1)], rows: 1 };
  });
  const { nonzeros } = new NormalEquations(patternOf(cameras + points, blocks));
  expect(nonzeros).toBe(3 * points + 2 * cameras - 1);
});
