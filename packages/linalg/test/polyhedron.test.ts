// The projection onto a polyhedron, against the conditions that define it.

import { uniform } from '@optim/testing/black-box';
import { expect, it } from 'vitest';
import { dot, projectOntoPolyhedron } from '../src/internal.js';

const halfSpace = (normal: ArrayLike<number>, side: number, leeway = 0) => ({
  normal: Float64Array.from(normal),
  side,
  leeway,
});

it('finds a feasible point whose move is a positive sum of the normals that it touches', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = uniform(seed);
    const draw = (size: number) =>
      new Float64Array(1 + (seed % 6)).map(() => size * (random() - 0.5));
    // Many half-spaces meet in one point, and some are repeated or opposed.
    const inside = draw(1);
    const halfSpaces = Array.from({ length: seed % 15 }, (_, k) => {
      const normal = draw(2);
      const given = halfSpace(normal, dot(normal, inside) + (k % 2) * random());
      if (k === 2)
        return [
          given,
          halfSpace(
            normal.map((entry) => -entry),
            -given.side,
          ),
        ];
      return k % 5 ? [given] : [given, { ...given }];
    }).flat();
    const start = draw(10);
    const point = start.slice();
    const { isFound, active, multipliers } = projectOntoPolyhedron(point, halfSpaces);

    expect(isFound, `seed ${seed}`).toBe(true);
    for (const { normal, side } of halfSpaces)
      expect(dot(normal, point) - side).toBeLessThan(1e-10);
    active.forEach(({ normal, side }, k) => {
      expect(multipliers[k]).toBeGreaterThanOrEqual(0);
      expect(dot(normal, point)).toBeCloseTo(side, 10);
      for (let j = 0; j < start.length; j++) start[j] -= multipliers[k] * normal[j];
    });
    for (let j = 0; j < start.length; j++) expect(start[j]).toBeCloseTo(point[j], 9);
  }
});

it('tells an empty polyhedron', () => {
  const sides = [halfSpace([1, 0], 0), halfSpace([0, 1], 0), halfSpace([-1, -1], -1)];
  expect(projectOntoPolyhedron(new Float64Array(2), sides).isFound).toBe(false);
});

it('lets a point pass a side by its leeway', () => {
  const project = (leeway: number) => {
    const point = Float64Array.of(10, 0.05);
    projectOntoPolyhedron(point, [halfSpace([0, 1], 0, leeway)]);
    return point[1];
  };
  expect([project(0.01), project(0.001)]).toEqual([0.05, 0]);
});
