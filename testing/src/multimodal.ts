// Problems for the global solvers, shared by their tests and benchmarks: well-known functions, most
// of them multimodal, shifted and rotated at random.

import { rastrigin, rosenbrock, uniform } from './black-box.js';

type Objective = (x: number[]) => number;

export interface BoxProblem {
  name: string;
  f: Objective;
  bounds: { lower: number[]; upper: number[] };
  best: number;
}

const sum = (list: number[]): number => list.reduce((a, b) => a + b, 0);
const squares = (z: number[]): number => z.reduce((a, b) => a + b * b, 0);

/** The rows of a random orthogonal matrix. */
function rotation(n: number, random: () => number): number[][] {
  const axes: number[][] = [];
  while (axes.length < n) {
    let axis = Array.from({ length: n }, () => random() + random() + random() - 1.5);
    for (const other of axes) {
      const along = sum(axis.map((v, i) => v * other[i]));
      axis = axis.map((v, i) => v - along * other[i]);
    }
    const length = Math.hypot(...axis);
    axes.push(axis.map((v) => v / length));
  }
  return axes;
}

function ackley(z: number[]): number {
  const ripple = sum(z.map((v) => Math.cos(2 * Math.PI * v))) / z.length;
  return 20 + Math.E - 20 * Math.exp(-0.2 * Math.sqrt(squares(z) / z.length)) - Math.exp(ripple);
}

const griewank = (z: number[]): number =>
  1 + squares(z) / 4000 - z.reduce((p, v, i) => p * Math.cos(v / Math.sqrt(i + 1)), 1);

function levy(z: number[]): number {
  const wave = (v: number) => Math.sin((Math.PI * v) / 4) ** 2;
  return sum(z.map((v, i) => wave(v) + (v / 4) ** 2 * (1 + 10 * wave(z[(i + 1) % z.length]))));
}

/** Two basins in each variable, and so 2ⁿ in all. */
const doubleWell = (z: number[]): number => sum(z.map((v) => v * v * ((v - 3) ** 2 + 0.3)));

const ellipsoid = (z: number[]): number =>
  sum(z.map((v, i) => 1e4 ** (i / (z.length - 1)) * v * v));

/** Twenty wells at random places. The deepest is at 0, and no trend leads to it. */
function wells(n: number, random: () => number): Objective {
  const list = Array.from({ length: 20 }, (_, k) => ({
    centre: Array.from({ length: n }, () => (k ? 8 * random() - 4 : 0)),
    weights: Array.from({ length: n }, () => (0.3 + 3 * random()) / n),
    depth: k ? 2 + 7 * random() : 10,
  }));
  return (z) => {
    let deepest = 0;
    for (const { centre, weights, depth } of list) {
      let square = 0;
      for (let i = 0; i < n; i++) square += weights[i] * (z[i] - centre[i]) ** 2;
      deepest = Math.max(deepest, depth * Math.exp(-square / 2));
    }
    return 10 - deepest;
  };
}

/** Each has its least value, of 0, at 0. The number is the half-width of its box. */
const FAMILIES: [string, number, (n: number, random: () => number) => Objective][] = [
  ['Rastrigin', 5, () => rastrigin],
  ['Ackley', 30, () => ackley],
  ['Griewank', 100, () => griewank],
  ['Levy', 10, () => levy],
  ['double well', 5, () => doubleWell],
  ['wells', 5, wells],
  ['Rosenbrock', 5, () => (z) => rosenbrock(z.map((v) => v + 1))],
  ['ellipsoid', 5, () => ellipsoid],
  ['cone', 5, () => (z) => sum(z.map((v, i) => (i + 1) * Math.abs(v)))],
  ['stairs', 20, () => (z) => squares(z.map(Math.round))],
];

/** Each family in `n` variables, rotated about an optimum that lies at a random place in its box. */
export function rotatedProblems(n: number, seed: number): BoxProblem[] {
  return FAMILIES.map(([family, reach, create], k) => {
    const random = uniform(1000 * seed + 20 * n + k);
    const optimum = Array.from({ length: n }, () => reach * (1.2 * random() - 0.6));
    const axes = rotation(n, random);
    const plain = create(n, random);
    const along = (axis: number[], x: number[]) =>
      axis.reduce((total, share, i) => total + share * (x[i] - optimum[i]), 0);
    return {
      name: `${family} ${n}`,
      f: (x) => plain(axes.map((axis) => along(axis, x))),
      bounds: { lower: optimum.map(() => -reach), upper: optimum.map(() => reach) },
      best: 0,
    };
  });
}
