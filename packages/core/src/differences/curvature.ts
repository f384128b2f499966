// The Hessian by differences. Each variable's step comes from its own second derivative. The other
// entries are mixed differences of the value over those steps, or differences of the gradient.

import { fail } from '../error.js';
import type { Box } from '../run/box.js';
import { Differences } from './differences.js';
import { type Axis, exactStep, extrapolate, Line, RATIO } from './second-derivative.js';
import type { Smooth } from './smooth.js';
import type { Probe } from './stencil.js';

/** Mixed differences lose digits if one step changes the value by less than this share of another. */
const BALANCE = 1e-4;
/** A gradient has digits to spare, which buy a step this much shorter than a value needs. */
const GRADIENT_SHARE = 0.1;
/** Steps that may grow do so by this factor, while their mixed difference is under that share. */
const GROWTH = 30;
const FAINT = 1e-9;
/** How often steps shrink to get a corner of a mixed difference off a wall. */
const MOST_RETREATS = 8;

/** The second derivatives of a function at a point. */
export interface Curvature {
  value: number;
  /** Row-major and symmetric, with zeros for a fixed variable. */
  hessian: Float64Array;
  /** What the values alone show along each variable; undefined for a fixed one. */
  axes: (Axis | undefined)[];
}

/** Takes the Hessian of `f` at `x`. `box` tells only which variables are fixed. */
export function measureCurvature(f: Smooth, x: Float64Array, box?: Box): Curvature {
  const n = x.length;
  const value = f.value(x);
  if (!Number.isFinite(value)) fail('non-finite-start', 'f(x)', 'finite', value);
  const free = [...x.keys()].filter((j) => !box || box.lower[j] < box.upper[j]);
  const lineOf = (j: number) => new Line((offset) => f.value(moved(x, j, offset)), x[j], value);
  const axes = new Array<Axis | undefined>(n).fill(undefined);
  const measured = free.map((j) => lineOf(j).measure());
  const changeOf = ({ curvature, step }: Axis) => Math.abs(curvature * step * step) || 0;
  const largest = measured.reduce((most, axis) => Math.max(most, changeOf(axis)), 0);
  free.forEach((j, k) => {
    const factor = Math.sqrt((BALANCE * largest) / changeOf(measured[k]));
    measured[k] = factor < Infinity ? lineOf(j).lengthen(measured[k], factor) : measured[k];
    axes[j] = measured[k];
  });

  const hessian = new Float64Array(n * n);
  const { gradient } = f;
  const columns = gradient && free.map((j, k) => gradientColumn(gradient, x, j, measured[k]));
  free.forEach((i, a) => {
    free.slice(0, a + 1).forEach((j, b) => {
      let entry: number;
      if (columns) {
        // Of the two estimates, the one along a variable with a tested step is the safer.
        const [isTested, isOtherTested] = [a, b].map((k) => changeOf(measured[k]) > 0);
        if (isTested === isOtherTested) entry = columns[a][j] / 2 + columns[b][i] / 2;
        else entry = isTested ? columns[a][j] : columns[b][i];
      } else if (i === j) entry = measured[a].curvature;
      else entry = mixedDerivative(f, x, [i, j], [measured[a], measured[b]], value);
      hessian[i * n + j] = entry;
      hessian[j * n + i] = entry;
    });
  });
  return { value, hessian, axes };
}

function moved(x: Float64Array, j: number, offset: number): Float64Array {
  const point = x.slice();
  point[j] += offset;
  return point;
}

/** The offsets and weights that give the first derivative at `origin`, for a `share` of the step. */
function slopeTerms({ formula, step }: Axis, origin: number, share: number) {
  const exact = exactStep(origin, Math.max(share * step, Number.EPSILON * Math.abs(origin)));
  return formula.offsets
    .map((offset, k) => ({ offset: offset * exact, weight: formula.first[k] / exact }))
    .filter(({ weight }) => weight !== 0);
}

/** The derivative by two variables: the difference along one of those along the other. */
function mixedDerivative(
  f: Smooth,
  x: Float64Array,
  [i, j]: number[],
  axes: Axis[],
  value: number,
): number {
  let [along, across] = axes;
  if (Number.isNaN(along.step + across.step)) return NaN;
  function difference(share: number): number {
    let sum = 0;
    for (const outer of slopeTerms(along, x[i], share)) {
      for (const inner of slopeTerms(across, x[j], share)) {
        const change = f.value(moved(moved(x, i, outer.offset), j, inner.offset)) - value;
        sum += change * outer.weight * inner.weight;
      }
    }
    return sum;
  }

  let long = difference(1);
  // A variable that does nothing alone, as in x y at 0, has not shown how long its step should be.
  const isFaint = () => Math.abs(long * along.step * across.step) < FAINT * Math.abs(value);
  const grow = (axis: Axis): Axis => ({ ...axis, step: Math.min(GROWTH * axis.step, axis.reach) });
  while (isFaint() && (along.step < along.reach || across.step < across.reach)) {
    const before = long;
    [along, across] = [along, across].map(grow);
    long = difference(1);
    if (!Number.isFinite(long)) return before;
  }
  let share = 1;
  for (let count = 0; count < MOST_RETREATS && !Number.isFinite(long); count++) {
    share /= RATIO;
    long = difference(share);
  }
  return extrapolate(difference(share / RATIO), long, RATIO);
}

/** The derivatives of the gradient by variable `j`. */
function gradientColumn(gradient: Probe, x: Float64Array, j: number, axis: Axis): Float64Array {
  const slopes = new Float64Array(x.length);
  if (!axis.curvature) {
    // The values have shown no length scale, so the gradient must show its own.
    const column = new Float64Array(x.length);
    const probe: Probe = ([at], out) =>
      gradient(
        x.map((entry, k) => (k === j ? at : entry)),
        out,
      );
    gradient(x, slopes);
    new Differences(probe, x.length).jacobian(x.slice(j, j + 1), slopes, column, true);
    return column;
  }
  const [short, long] = [GRADIENT_SHARE / RATIO, GRADIENT_SHARE].map((share) => {
    const sum = new Float64Array(x.length);
    for (const { offset, weight } of slopeTerms(axis, x[j], share)) {
      gradient(moved(x, j, offset), slopes);
      for (let i = 0; i < sum.length; i++) sum[i] += weight * slopes[i];
    }
    return sum;
  });
  return short.map((entry, i) => extrapolate(entry, long[i], RATIO));
}
