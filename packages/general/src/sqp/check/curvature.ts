// Measures the Lagrangian's Hessian on the tangent space, from its gradient at a probe along each
// direction. The directions are then made conjugate, as in a Cholesky factorization with pivoting,
// which sorts them into those that curve upwards and those that are flat or curve down.

import { axpy, dot } from '@optim/linalg/internal';
import { valueRange, valueSlope } from '../measures.js';
import { relativeLength, termSize } from '../program.js';
import type { State } from '../state.js';
import { type Pair, Prober, SAFETY } from './prober.js';
import type { TangentSpace } from './tangent-space.js';

/** A curvature that conjugation has cut to this share is mostly error, and is measured again. */
const CANCELLED = 1e-3;
/**
 * A direction whose curvature is below this share of the value's range may lead down farther on.
 */
const WEAK = 1e-4;
/** Flat directions get at most this share of the least curvature that was measured. */
const FLAT_SHARE = 1e-3;

export interface Curvature {
  /** Conjugate directions that curve upwards beyond doubt. */
  convex: Pair[];
  /** Directions that curve down, or hardly at all. Some may be among the convex ones too. */
  weak: Float64Array[];
  /** The least curvature that could have been told from none. */
  resolution: number;
  /** Whether the values agreed with the gradients at every probe. */
  isSmooth: boolean;
  metWall: boolean;
}

/** Makes `pair` conjugate to `pivot`, and gives it unit length again. */
function conjugate(pair: Pair, pivot: Pair, sizes: Float64Array): void {
  const factor = dot(pair.s, pivot.y) / dot(pivot.s, pivot.y);
  axpy(-factor, pivot.s, pair.s);
  axpy(-factor, pivot.y, pair.y);
  const length = relativeLength(pair.s, sizes) || 1;
  for (let j = 0; j < sizes.length; j++) {
    pair.s[j] /= length;
    pair.y[j] /= length;
  }
  pair.measured /= length ** 2;
  pair.error = (pair.error + factor ** 2 * pivot.error) / length ** 2;
}

/** Among directions that are each flat, the sum or difference of two that curves down the most. */
function steepestSaddle(pairs: Pair[]): Float64Array | undefined {
  let saddle: Float64Array | undefined;
  let least = 0;
  for (const [k, a] of pairs.entries()) {
    for (const b of pairs.slice(0, k)) {
      const mixed = dot(a.s, b.y);
      const curvature = dot(a.s, a.y) + dot(b.s, b.y) - 2 * Math.abs(mixed);
      if (curvature >= least || Math.abs(mixed) <= a.error + b.error) continue;
      least = curvature;
      saddle = a.s.map((entry, j) => entry - Math.sign(mixed) * b.s[j]);
    }
  }
  return saddle;
}

export function measureCurvature(state: State, { basis }: TangentSpace): Curvature {
  const { sizes, control } = state;
  const prober = new Prober(state);
  const open = basis
    .map((direction) => prober.measure(direction))
    .filter((pair) => pair !== undefined);
  const convex: Pair[] = [];
  const rest: Pair[] = [];
  const curvatureOf = ({ s, y }: Pair): number => dot(s, y);

  while (open.length > 0) {
    control.checkClock();
    const curvatures = open.map(curvatureOf);
    let [pivot] = open.splice(curvatures.indexOf(Math.max(...curvatures)), 1);
    const size = Math.abs(curvatureOf(pivot));
    const isSpoilt =
      size < CANCELLED * pivot.measured ||
      (size < SAFETY * pivot.error && size < pivot.measured / 2);
    if (prober.isSmooth && isSpoilt) {
      pivot = prober.measure(pivot.s) ?? pivot;
      for (const earlier of convex) conjugate(pivot, earlier, sizes);
    }
    if (curvatureOf(pivot) > pivot.error) {
      convex.push(pivot);
      for (const pair of open) conjugate(pair, pivot, sizes);
    } else rest.push(pivot);
  }

  const largest = convex.length > 0 ? curvatureOf(convex[0]) : 0;
  const range = Math.max(largest, valueRange(state));
  const slight = convex.filter((pair) => curvatureOf(pair) < WEAK * range);
  const saddle = steepestSaddle(rest);
  const weak = [...slight, ...rest]
    .map(({ s }) => s)
    .concat(saddle ?? [])
    .reverse();
  const unseen = rest.length > 0 ? Math.min(...rest.map(({ error }) => error)) : FLAT_SHARE * range;
  const least = Math.min(unseen, ...convex.map((pair) => FLAT_SHARE * curvatureOf(pair)));
  const resolution = least || Number.EPSILON * range || 1;
  return { convex, weak, resolution, isSmooth: prober.isSmooth, metWall: prober.metWall };
}

/** Replaces the quasi-Newton Hessian by the measured one, made positive definite. */
export function adoptCurvature(
  state: State,
  { normals }: TangentSpace,
  curvature: Curvature,
): void {
  const { hessian, sizes } = state;
  const measured = curvature.convex.map(({ s, y }) => ({ factor: 1 / dot(s, y), vector: y }));
  // Across the constraints the curvature does not matter, so long as it keeps the model definite.
  const slope = valueSlope(state);
  const across = normals.map((vector) => ({
    factor: slope / termSize(vector, 0, sizes) ** 2,
    vector,
  }));
  hessian.replace([...measured, ...across], curvature.resolution, sizes);
}
