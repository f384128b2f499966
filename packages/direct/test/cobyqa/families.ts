// Seeded problems whose answers are known by construction. Most are convex, and are built around a
// point that meets the optimality conditions, where the value is 1.

import { uniform } from '@optim/testing/black-box';
import type { CobyqaOptions, Constraint } from '../../src/index.js';

type F = (x: number[]) => number;

export interface Case {
  f: F;
  start: number[];
  options: CobyqaOptions;
  /** The least value, or NaN if no point is feasible. */
  best: number;
  /** How far the value may be from that. */
  tolerance: number;
  /** The objective without its noise. */
  exact?: F;
}

const dot = (a: number[], b: number[]) => a.reduce((sum, entry, j) => sum + entry * b[j], 0);
const sum = (list: number[]) => list.reduce((a, b) => a + b, 0);
const times = <T>(count: number, make: (k: number) => T) =>
  Array.from({ length: count }, (_, k) => make(k));

interface Recipe {
  /** The ratio of the greatest curvature of the objective to the least. Infinity makes it linear. */
  condition?: number;
  /** The number of constraints that are active, but have a multiplier of 0. */
  weak?: number;
  kinks?: 'objective' | 'constraint';
  /** Whether each equality is stated again, in another way. */
  redundant?: boolean;
  fromZeros?: boolean;
}

function convex(seed: number, { condition = 10, weak = 0, ...recipe }: Recipe = {}): Case {
  const random = uniform(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  random();
  const n = 2 + (seed % (recipe.kinks ? 3 : 6));
  const vector = () => times(n, () => between(-1, 1));
  const optimum = vector().map((entry) => 3 * entry);
  const from = (x: number[]) => x.map((entry, j) => entry - optimum[j]);
  /** A convex function that is 0 at the optimum, with 0 among its subgradients. */
  function bowl(scale: number, ratio: number, hasKink: boolean): F {
    const axes = times(n, vector);
    const ridge = vector();
    const tilt = between(-0.8, 0.8);
    return (d) => {
      const curved = sum(axes.map((axis, k) => dot(axis, d) ** 2 / ratio ** (k / (n - 1))));
      return scale * curved + (hasKink ? Math.abs(dot(ridge, d)) + tilt * dot(ridge, d) : 0);
    };
  }

  const isLinear = condition === Infinity;
  const slope = times(n, () => 0);
  const constraints: Constraint[] = [];
  const active = 1 + Math.floor(random() * (n - 1));
  for (let i = 0; i < active + weak + 2; i++) {
    const normal = vector();
    const multiplier = i < active ? between(0.2, 2) : 0;
    for (let j = 0; j < n; j++) slope[j] -= multiplier * normal[j];
    const linear: F = (x) => dot(normal, from(x));
    if (i < active && i % 2 === (recipe.redundant ? 0 : 1)) {
      constraints.push({ function: linear, relation: '=', value: 0 });
      const again: F = (x) => Math.sinh(linear(x) / 4) + 2;
      if (recipe.redundant) constraints.push({ function: again, relation: '=', value: 2 });
      continue;
    }
    const curved = bowl(0.3, 10, recipe.kinks === 'constraint' && i === 0);
    const upper = i < active + weak ? 0 : between(0.1, 2);
    constraints.push({ function: (x) => linear(x) + curved(from(x)), upper });
  }
  const lower = optimum.map((entry, j) => (j === 0 && seed % 2 ? entry : null));
  if (lower[0] !== null) slope[0] += 1;
  const curved = bowl(isLinear ? 0 : 1, isLinear ? 1 : condition, recipe.kinks === 'objective');
  return {
    f: (x) => 1 + dot(slope, from(x)) + curved(from(x)),
    start: times(n, () => (recipe.fromZeros ? 0 : between(-5, 5))),
    options: { constraints, bounds: { lower } },
    best: 1,
    tolerance: recipe.kinks ? 1e-5 : 1e-6,
  };
}

/** Restates a case with the objective, each constraint and each variable in other units. */
function inOtherUnits(seed: number, problem: Case): Case {
  const random = uniform(seed + 1000);
  const unit = () => 10 ** (12 * random() - 6);
  const units = problem.start.map(unit);
  const worth = unit();
  const plain = (x: number[]) => x.map((entry, j) => entry / units[j]);
  const { constraints = [], bounds = {} } = problem.options;
  const lower = (bounds.lower as (number | null)[]).map((entry, j) => entry && entry * units[j]);
  const restate = (given: Constraint): Constraint => {
    const size = unit();
    const left: F = (x) => size * (given.function as F)(plain(x));
    if (given.relation) return { function: left, relation: '=', value: size * Number(given.value) };
    return { function: left, upper: size * Number(given.upper) };
  };
  return {
    f: (x) => worth * problem.f(plain(x)),
    start: problem.start.map((entry, j) => entry * units[j]),
    options: { constraints: constraints.map(restate), bounds: { lower } },
    best: worth * problem.best,
    tolerance: worth * problem.tolerance,
  };
}

/** Passes the objective and the inequalities through `spoil`, whose errors are about `level`. */
function spoiled(problem: Case, level: number, spoil: (value: number) => number): Case {
  const constraints = problem.options.constraints?.map((given) =>
    given.relation
      ? given
      : { ...given, function: (x: number[]) => spoil((given.function as F)(x)) },
  );
  return {
    ...problem,
    f: (x) => spoil(problem.f(x)),
    exact: problem.f,
    options: { ...problem.options, constraints },
    tolerance: 50 * level,
  };
}

function noisy(seed: number, level: number): Case {
  const random = uniform(seed + 2000);
  return spoiled(convex(seed), level, (value) => value + level * (2 * random() - 1));
}

/** The objective fails outside the unit ball, where the optimum lies. So may the constraint. */
function failingOutside(seed: number): Case {
  const random = uniform(seed);
  const n = 2 + (seed % 4);
  const way = times(n, () => random() - 0.5);
  const length = Math.sqrt(dot(way, way));
  const size: F = (x) => Math.exp(dot(x, x) - 1);
  return {
    f: (x) => (size(x) > 1 ? NaN : 2 + dot(way, x) / length),
    start: times(n, () => (random() - 0.5) / n),
    options: {
      constraints: [{ function: seed % 2 ? size : (x) => (size(x) > 1 ? NaN : size(x)), upper: 1 }],
    },
    best: 1,
    tolerance: 1e-6,
  };
}

/** A point on a sphere that is stated three times, in ways that no model sees to be the same. */
function restatedSphere(seed: number): Case {
  const { start, best, tolerance } = failingOutside(seed);
  const ways = [(square: number) => square, Math.sqrt, (square: number) => Math.exp(square - 1)];
  const constraints = ways.map((way) => ({
    function: (x: number[]) => way(dot(x, x)),
    lower: 1,
    upper: 1,
  }));
  return {
    f: (x) => 2 + x[0],
    start: start.map((entry) => 10 * entry),
    options: { constraints },
    best,
    tolerance,
  };
}

/** A quadratic form on a sphere, from an eigenvector that is not the one of least eigenvalue. */
function saddle(seed: number): Case {
  const random = uniform(seed);
  const n = 3 + (seed % 4);
  const mirror = times(n, () => (seed % 3 ? random() - 0.5 : 0));
  const reflect = (x: number[]) =>
    x.map((entry, j) => entry - (2 * dot(mirror, x) * mirror[j]) / (dot(mirror, mirror) || 1));
  const sides = seed % 2 ? { lower: 1, upper: 1 } : { lower: 1 };
  return {
    f: (x) => sum(reflect(x).map((entry, j) => (1 + j / 10) * entry * entry)),
    start: reflect(times(n, (j) => (j === 1 ? 1 : 0))),
    options: { constraints: [{ function: (x) => dot(x, x), ...sides }] },
    best: 1,
    tolerance: 1e-6,
  };
}

/** Two unit balls whose centres are `distance` apart. */
function twoBalls(seed: number, distance: number): Case {
  const random = uniform(seed);
  const n = 2 + (seed % 4);
  const way = times(n, () => random() - 0.5);
  const along: F = (x) => dot(way, x) / Math.sqrt(dot(way, way));
  const second: F = (x) => dot(x, x) - 2 * distance * along(x) + distance ** 2;
  return {
    f: along,
    start: times(n, () => 10 * random() - 5),
    options: {
      constraints: [(x: number[]) => dot(x, x), second].map((c) => ({ function: c, upper: 1 })),
    },
    best: distance > 2 ? NaN : distance - 1,
    tolerance: 1e-6,
  };
}

export const families: Record<string, (seed: number) => Case> = {
  'smooth problems': convex,
  'narrow valleys': (seed) => convex(seed, { condition: 1e6 }),
  'linear objectives': (seed) => convex(seed, { condition: Infinity }),
  'multipliers of 0': (seed) => convex(seed, { weak: 2 }),
  'redundant equalities': (seed) => convex(seed, { redundant: true }),
  'zeros in other units': (seed) => inOtherUnits(seed, convex(seed, { fromZeros: true })),
  'kinks in the objective': (seed) => convex(seed, { kinks: 'objective' }),
  'kinks in a constraint': (seed) => convex(seed, { kinks: 'constraint' }),
  'faint noise': (seed) => noisy(seed, 1e-7),
  'loud noise': (seed) => noisy(seed, 1e-3),
  'rounded values': (seed) => spoiled(convex(seed), 1e-5, (value) => Math.round(value * 1e5) / 1e5),
  'spheres stated three times': restatedSphere,
  'objectives that fail outside': failingOutside,
  saddles: saddle,
  'slivers between balls': (seed) => twoBalls(seed, 2 - 1e-4),
  'balls that do not meet': (seed) => twoBalls(seed, 2 + 10 ** -(seed % 4)),
};
