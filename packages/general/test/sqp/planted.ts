// Convex programs that are built around a point and multipliers that meet the optimality conditions,
// so that the answer is known without a solver.

import { createRandom } from '@optim/core/internal';
import type { Constraint } from '../../src/index.js';

export interface Twists {
  gradients?: boolean;
  /** Each variable and function in a unit of its own, from 1e-6 to 1e6. */
  units?: boolean;
  /** Added to every variable. */
  offset?: number;
  /** Added to the value. */
  constant?: number;
  /** How far the start is from the answer; 0 starts from zeros. */
  distance?: number;
  /** The share of active inequalities and bounds that have a multiplier of 0. */
  degenerate?: number;
  /** Each constraint stands a second time, in other words. */
  redundant?: boolean;
  /** The value has absolute values in it that are 0 at the answer. */
  kinks?: boolean;
  /** Spoils the value. */
  distort?: (value: number, x: number[]) => number;
  /** Spoils each nonlinear inequality. */
  distortRows?: (value: number, x: number[]) => number;
}

const dot = (a: number[], b: number[]) => a.reduce((sum, entry, j) => sum + entry * b[j], 0);

export function planted(seed: number, twists: Twists = {}) {
  const { offset = 0, constant = 0, distance = 3, degenerate = 0 } = twists;
  const { distort = (value) => value, distortRows = (value) => value } = twists;
  const random = createRandom(seed);
  const signed = () => 2 * random() - 1;
  const unit = () => (twists.units ? 10 ** Math.round(6 * signed()) : 1);
  const multiplier = () => (random() < degenerate ? 0 : 0.2 + random());
  const n = 2 + Math.floor(6 * random());
  const vector = (entry: (j: number) => number) => Array.from({ length: n }, (_, j) => entry(j));
  const centre = vector(() => 2 * signed());
  const units = vector(unit);
  const toCaller = (d: number[]) => d.map((entry, j) => (centre[j] + entry + offset) * units[j]);
  const fromAnswer = (x: number[]) => x.map((entry, j) => entry / units[j] - offset - centre[j]);
  const inUnits = (slopes: number[], size: number) => slopes.map((s, j) => (size * s) / units[j]);

  // The slope of the value at the answer is what the constraints push back with.
  const slope = vector(() => 0);
  const constraints: Constraint[] = [];
  const duals: number[] = [];
  const worth = unit();
  let held = 0;
  for (let count = 1 + Math.floor(n * random()); count > 0; count--) {
    const normal = vector(signed);
    const isActive = held < n - 1 && random() < 0.8;
    const isEquality = isActive && random() < 0.3;
    const bend = isEquality ? 0 : 0.5 * random();
    const force = isEquality ? signed() : isActive ? multiplier() : 0;
    if (isActive) held++;
    for (let j = 0; j < n; j++) slope[j] -= force * normal[j];
    for (const copy of twists.redundant ? [1, 2.7] : [1]) {
      const size = copy * unit();
      const upper = isActive ? 0 : size;
      const spoil = isEquality ? (value: number) => value : distortRows;
      constraints.push({
        function(x) {
          const d = fromAnswer(x);
          return size * spoil(dot(normal, d) + bend * dot(d, d), x);
        },
        gradient: twists.gradients
          ? (x) =>
              inUnits(
                fromAnswer(x).map((entry, j) => normal[j] + 2 * bend * entry),
                size,
              )
          : undefined,
        lower: isEquality ? upper : null,
        upper,
      });
      duals.push((-force * worth) / size);
    }
  }
  const lower = vector((j) => {
    if (held >= n - 1 || random() > 0.2) return -Infinity;
    held++;
    slope[j] += multiplier();
    return 0;
  });

  const mixes = vector(() => 0).map(() => vector(signed));
  const folds = twists.kinks ? mixes.slice(0, 1 + Math.floor(n * random())) : [];
  /** By how much the value at `x` passes the optimum, before any twist. */
  function excess(x: number[]): number {
    const d = fromAnswer(x);
    let sum = dot(slope, d) + 0.05 * dot(d, d);
    for (const mix of mixes) sum += Math.hypot(1, dot(mix, d)) - 1;
    for (const fold of folds) sum += Math.abs(dot(fold, d)) + 0.5 * dot(fold, d);
    return sum;
  }
  function gradient(x: number[]): number[] {
    const d = fromAnswer(x);
    const slopes = d.map((entry, j) => slope[j] + 0.1 * entry);
    const add = (row: number[], factor: number) => {
      for (let j = 0; j < n; j++) slopes[j] += factor * row[j];
    };
    for (const mix of mixes) add(mix, dot(mix, d) / Math.hypot(1, dot(mix, d)));
    for (const fold of folds) add(fold, Math.sign(dot(fold, d)) + 0.5);
    return inUnits(slopes, worth);
  }
  const value = (x: number[]) => worth * distort(1 + constant + excess(x), x);
  return {
    f: twists.gradients ? { value, gradient } : value,
    start: distance ? toCaller(vector(() => distance * signed())) : vector(() => 0),
    options: { constraints, bounds: { lower: toCaller(lower) } },
    excess,
    duals,
  };
}

/** Noise of this size, as a fixed function of every digit of x. */
export const noisy = (size: number) => (value: number, x: number[]) =>
  value + size * Math.sin(x.reduce((sum, entry, j) => sum + 1e17 * (j + Math.SQRT2) * entry, 0));
