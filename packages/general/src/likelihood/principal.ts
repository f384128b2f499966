// The principal directions of a likelihood at a point, and which of them the data determines.
//
// A Hessian by differences has about 8 digits. That cannot tell a line fitted to timestamps, whose
// correlation matrix has an eigenvalue of 1e-16, from two parameters that act only as a sum. So
// where an eigenvalue is small, the Hessian is taken again along the eigenvectors, each with a step
// of its own. A direction that is merely weak then stands clear, and one that is flat does not.

import { type Curvature, measureCurvature, type Smooth, unevenShare } from '@optim/core/internal';
import { symmetricEigen } from '@optim/linalg';
import { axpy, norm } from '@optim/linalg/internal';

/** An eigenvalue of the scaled Hessian below this is weak, and gets a closer look. */
const WEAK = 1e-2;
/** Each look gains some digits on the eigenvectors, and two reach rounding. */
const MOST_LOOKS = 2;
/** After them, one below this, or within this many times the error of the entries, is 0. */
const ZERO = 1e-5;
const SAFETY = 10;
/** Below this, a direction is so long that its rounding would show as curvature. */
const LEAST_CURVATURE = 1e-20;
/** The point is known no better than this share of a standard error. */
const NUDGE = 1e-6;
/** A curvature that is in doubt by this share of itself is none. */
const STEADY = 0.5;

/** A move of all parameters, which has no mixed second derivative with the others. */
export interface Direction {
  move: Float64Array;
  /** The first and second derivatives over `move`. */
  slope: number;
  curvature: number;
}

export interface Principal {
  /** Each is one standard error long, so its curvature is 1, or -1 away from a minimum. */
  curved: Direction[];
  /** The directions that the data does not determine, with whatever curvature was measured. */
  flat: Direction[];
  /** The largest relative error of the second derivatives along the parameters. */
  error: number;
}

/** `x` plus the combination `z` of `moves`. */
function combine(
  x: Float64Array,
  moves: readonly Float64Array[],
  z: ArrayLike<number>,
): Float64Array {
  // Summing the moves first leaves a single rounding to a large x.
  const sum = new Float64Array(x.length);
  for (let k = 0; k < moves.length; k++) if (z[k] !== 0) axpy(z[k], moves[k], sum);
  return sum.map((move, j) => x[j] + move);
}

/** The curvature of `f` at `x` in terms of `moves`. */
function measureAlong(f: Smooth, x: Float64Array, moves: readonly Float64Array[]): Curvature {
  // Values alone: along a weak direction, a gradient's entries cancel to nothing but rounding.
  const value = (z: Float64Array) => f.value(combine(x, moves, z));
  return measureCurvature({ value }, new Float64Array(moves.length));
}

/** For each variable, the move that changes the value by 1/2; or its step if it has no curvature. */
export function scalesOf({ hessian, axes }: Curvature): number[] {
  const n = axes.length;
  return axes.map((axis, j) => {
    const scale = 1 / Math.sqrt(Math.abs(hessian[j * n + j]));
    return scale < Infinity ? scale : (axis?.step ?? 0);
  });
}

interface Spectrum {
  directions: Direction[];
  /** The largest relative error on the diagonal. */
  error: number;
}

/** The eigenvectors of the scaled Hessian over the `chosen` ones of its variables, which are `moves`. */
function diagonalize(
  measured: Curvature,
  moves: readonly Float64Array[],
  chosen: number[],
): Spectrum | undefined {
  const { hessian, axes } = measured;
  const scales = scalesOf(measured);
  const size = chosen.length;
  const data = new Float64Array(size * size).map((_, k) => {
    const [i, j] = [chosen[Math.floor(k / size)], chosen[k % size]];
    return hessian[i * axes.length + j] * (scales[i] * scales[j]);
  });
  if (!data.every(Number.isFinite)) return undefined;
  const { values, vectors } = symmetricEigen({ rows: size, columns: size, data });
  const origin = new Float64Array(moves[0].length);
  const basis = chosen.map((j) => moves[j]);
  const directions = Array.from(values, (eigenvalue, k) => {
    const z = chosen.map((j, row) => scales[j] * vectors.data[row * size + k]);
    const slope = chosen.reduce((sum, j, row) => sum + z[row] * (axes[j]?.slope || 0), 0);
    return { move: combine(origin, basis, z), slope, curvature: eigenvalue };
  });
  const errors = chosen.map((j) => (axes[j]?.curvature ? axes[j].error * scales[j] ** 2 : 0));
  return { directions, error: Math.max(...errors) };
}

/**
 * Whether the `curvature` along `move` holds at points as good as `x`. If only a product of two
 * parameters matters, their valley is flat but bends, and a straight line along it has a curvature
 * in proportion to the gradient that the minimizer happened to leave.
 */
function isSteady(
  f: Smooth,
  x: Float64Array,
  strong: Direction[],
  { move, curvature }: Direction,
): boolean {
  const moves = strong.map((direction) => direction.move);
  const newton = strong.map((direction) => -direction.slope / direction.curvature);
  // Where a bound forbids Newton's step, its opposite changes the gradient as much.
  const sense = Number.isFinite(f.value(combine(x, moves, newton))) ? 1 : -1;
  return [NUDGE, -NUDGE].every((nudge) => {
    const point = combine(
      x,
      moves,
      newton.map((length, k) => sense * length + nudge * unevenShare(k)),
    );
    if (!Number.isFinite(f.value(point))) return true;
    return Math.abs(measureAlong(f, point, [move]).hessian[0] / curvature - 1) < STEADY;
  });
}

const hasWeak = ({ directions, error }: Spectrum): boolean =>
  directions.some(({ curvature }) => Math.abs(curvature) < Math.max(WEAK, SAFETY * error));

/** Measures again along the directions of `first`, and sets the flat ones apart in `flat`. */
function lookCloser(
  f: Smooth,
  x: Float64Array,
  first: Spectrum,
  isNegligible: (direction: Direction) => boolean,
  flat: Direction[],
): Spectrum | undefined {
  const moves = first.directions.map(({ move }) => move);
  const measured = measureAlong(f, x, moves);
  const directions = moves.map((move, k) => ({
    move,
    slope: measured.axes[k]?.slope ?? NaN,
    curvature: measured.axes[k]?.curvature ?? NaN,
  }));
  const strong = directions.filter(({ curvature }) => curvature >= WEAK);
  const curved: number[] = [];
  for (const [k, direction] of directions.entries()) {
    const size = Math.abs(direction.curvature);
    const expected = first.directions[k].curvature;
    // Rounding can make a flat direction rough. If one that is known to be curved shows nothing,
    // then bounds or noise are in the way.
    if (!(size > 0) && Math.abs(expected) > Math.max(WEAK, SAFETY * first.error)) return undefined;
    if (size >= WEAK || (!isNegligible(direction) && isSteady(f, x, strong, direction)))
      curved.push(k);
    else flat.push(first.directions[k]);
  }
  return curved.length > 0 ? diagonalize(measured, moves, curved) : { directions: [], error: 0 };
}

/** The directions within the `chosen` parameters; undefined if a second derivative is missing. */
export function findDirections(
  f: Smooth,
  x: Float64Array,
  measured: Curvature,
  chosen: number[],
): Principal | undefined {
  const curved: Direction[] = [];
  const flat: Direction[] = [];
  if (chosen.length === 0) return { curved, flat, error: 0 };
  const axes = Array.from(x, (_, j) => x.map((_, k) => Number(k === j)));
  const first = diagonalize(measured, axes, chosen);
  if (!first) return undefined;
  const scales = scalesOf(measured);
  const isNegligible = ({ move, curvature }: Direction): boolean => {
    const length = norm(move.map((entry, j) => entry / scales[j] || 0));
    return !(Math.abs(curvature) > LEAST_CURVATURE * length * length);
  };
  let last = first;
  for (let looks = 0; looks < MOST_LOOKS && hasWeak(last); looks++) {
    const closer = lookCloser(f, x, last, isNegligible, flat);
    if (!closer) return undefined;
    last = closer;
  }

  const zero = Math.max(ZERO, Math.min(SAFETY * last.error, STEADY));
  for (const direction of last.directions) {
    const { move, slope, curvature } = direction;
    if (Math.abs(curvature) < zero || isNegligible(direction)) {
      flat.push(direction);
      continue;
    }
    const length = 1 / Math.sqrt(Math.abs(curvature));
    curved.push({
      move: move.map((entry) => entry * length),
      slope: slope * length,
      curvature: Math.sign(curvature),
    });
  }
  return { curved, flat, error: first.error };
}
