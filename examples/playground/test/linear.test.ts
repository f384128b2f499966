import { expect, test } from 'vitest';
import { solveLinear } from '../src/linear/solve.js';

const solve = (text: string) => solveLinear({ text }, () => {});

test('a quadratic model gets its solution and duals, but no ranges', () => {
  const outcome = solve('Minimize x^2 + y^2 - 4 x Subject To x + y >= 3 End');
  expect(outcome).toMatchObject({
    solved: true,
    x: Float64Array.of(2.5, 0.5),
    duals: Float64Array.of(1),
    ranges: undefined,
  });
});

test('so does one too large to store densely', () => {
  const terms = Array.from({ length: 4000 }, (_, j) => `x${j}^2 - 2 x${j}`);
  const { solved, figures } = solve(`Minimize\n${terms.join(' +\n')}\nSubject To\nx0 <= 5\nEnd`);
  expect([solved, Number(figures[0][1])]).toEqual([true, expect.closeTo(-4000, 3)]);
});

const conflictOf = (rows: string) =>
  solve(`Minimize x Subject To ${rows} End`).conflict?.members.map(
    ({ name, text }) => `${name}: ${text}`,
  );

test('an infeasible model shows the constraints and bounds that conflict, and no others', () => {
  expect(conflictOf('a: x + z <= 9 b: 2 x - y >= 7 c: z >= 1 Bounds x <= 3')).toEqual([
    'b: 2 x − y ≥ 7',
    'x: x ≤ 3',
    'y: y ≥ 0',
  ]);
});

test('so does one that only its integers make infeasible, and a quadratic one', () => {
  expect(conflictOf('odd: 2 x - 2 y = 1 spare: z <= 4 Generals x y')).toEqual([
    'odd: 2 x − 2 y = 1',
  ]);
  const { conflict } = solve('Minimize x^2 Subject To a: x >= 2 b: x <= 1 End');
  expect(conflict?.members.map(({ name }) => name)).toEqual(['a', 'b']);
});

test('a quadratic model that is not convex is refused', () => {
  expect(() => solve('Maximize x^2 Subject To x <= 1 End')).toThrow('convex');
});

test('one with integers is refused in words', () => {
  expect(() => solve('Minimize x^2 Subject To x >= 0.5 Generals x End')).toThrow('not both');
});
