// Inputs for the page, and their answers from closed forms.

import { expect } from 'vitest';
import type { Tab } from './tab.js';

export const near = (value: number, digits = 4) => expect.closeTo(value, digits);

export const solved = { state: 'Solved', message: expect.any(String) };

export const failed = (cause: string) => ({
  state: 'Error',
  message: expect.stringContaining(cause),
});

export const LINE = 'x,y\n0.5,2.5\n1.5,3.5\n2.5,6.5\n3.5,7.5\n';

/** The line through LINE is 1.4 + 1.8 x, with residual variance 0.4 and Σ(x - 2)² = 5. */
export async function expectLine(tab: Tab) {
  expect(await tab.column('Parameters', 'Value')).toEqual({ a: near(1.4), b: near(1.8) });
  expect(await tab.column('Parameters', '± Error')).toEqual({
    a: near(Math.sqrt(0.4 * (1 / 4 + 4 / 5)), 3),
    b: near(Math.sqrt(0.4 / 5), 3),
  });
}

/** An exact decay, long enough that the library reaches for WebAssembly. */
export const DECAY = Array.from(
  { length: 6000 },
  (_, i) => `${i / 1e3},${5 * Math.exp(-0.7e-3 * i) + 1}`,
);

/** Its optimum is 36 at (2, 6), with duals 0, 1.5 and 1. */
export const LP =
  'Maximize\n 3 x + 5 y\nSubject To\n a: x <= 4\n b: 2 y <= 12\n c: 3 x + 2 y <= 18\nEnd';

export const MPS = `NAME same
OBJSENSE
 MAX
ROWS
 N gain
 L a
 L b
 L c
COLUMNS
 x gain 3 a 1
 x c 3
 y gain 5 b 2
 y c 2
RHS
 rhs a 4 b 12
 rhs c 18
ENDATA`;

export async function expectOptimum(tab: Tab) {
  expect(await tab.figure('Maximum')).toBe(36);
  expect(await tab.column('Variables', 'Value')).toEqual({ x: 2, y: 6 });
  expect(await tab.column('Constraints', 'Dual')).toEqual({ a: 0, b: 1.5, c: 1 });
}

export async function expectRosenbrock(tab: Tab, solvers: number) {
  const ones = Array(solvers).fill(near(1, 3));
  expect(Object.values(await tab.column('Results', 'x'))).toEqual(ones);
  expect(Object.values(await tab.column('Results', 'y'))).toEqual(ones);
}
