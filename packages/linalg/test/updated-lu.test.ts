import { expect, test } from 'vitest';
import { UpdatedLu } from '../src/internal.js';

test('UpdatedLu solves with the sum of its matrix and the updates that it accepts', () => {
  const n = 6;
  const vector = (seed: number) => new Float64Array(n).map((_, i) => Math.sin(seed * (i + 1) ** 2));
  const a = new Float64Array(n * n).map((_, k) => Math.cos(k * k) + (k % (n + 1) ? 0 : 3));
  const lu = new UpdatedLu(n);
  lu.matrix.set(a);
  expect(lu.factor(0)).toBe(true);
  let count = 0;
  for (; count < 1000; count++) {
    const [u, v, b] = [1, 2, 3].map((k) => vector(3 * count + k));
    if (!lu.update(u.slice(), v)) break;
    for (let k = 0; k < a.length; k++) a[k] += u[Math.floor(k / n)] * v[k % n];
    const x = b.slice();
    lu.solve(x);
    const misfits = b.map((entry, i) => x.reduce((sum, at, j) => sum + a[i * n + j] * at, -entry));
    expect(Math.hypot(...misfits)).toBeLessThan(1e-9);
  }
  expect(count).toBeGreaterThan(10);
  expect(count).toBeLessThan(1000);
});

test('UpdatedLu refuses a small pivot, and an update that leaves it singular', () => {
  const lu = new UpdatedLu(2);
  lu.matrix.set([1, 1, 1, 1 + 1e-15]);
  expect(lu.factor(1e-14)).toBe(false);
  lu.matrix.set([1, 0, 0, 2]);
  lu.factor(1e-14);
  expect(lu.update(Float64Array.of(-1, 0), Float64Array.of(1, 0))).toBe(false);
  const x = Float64Array.of(3, 4);
  lu.solve(x);
  expect([...x]).toEqual([3, 2]);
});
