// Measures the Lagrangian's Hessian on the tangent space, from its gradient at a probe along each
// direction. The directions are then made conjugate, as in a Cholesky factorization with pivoting,
// which sorts them into those that curve upwards and those that are flat or curve down.

import { axpy, dot } from '@optim/linalg/internal';
import {
  derivativeError,
  difference,
  evaluateAlong,
  lagrangian,
  lagrangianGradient,
  relativeLength,
  termSize,
} from '../program.js';
import { noiseLevel, type State, valueRange, valueSlope } from '../state.js';
import type { TangentSpace } from './tangent-space.js';

/** A probe is at least this share of the variables' sizes, and longer where derivatives have errors. */
const PROBE = 1e-5;
/** A probe over which the curvature changes is tried again at this share of its length, so many times. */
const SHORTER = 1e-2;
const MOST_SHORTENINGS = 3;
/** One that shows no curvature grows by this factor, up to that share. */
const LONGER = 10;
const LONGEST_PROBE = 0.1;
/** Values and gradients agree if the trapezoid rule errs by less than this share of the quadratic term. */
const AGREEMENT = 0.05;
/** A mismatch that a shorter probe cuts to this share is no kink. */
const FADED = 0.1;
/** A curvature that conjugation has cut to this share is mostly error, and is measured again. */
const CANCELLED = 1e-3;
/** A direction whose curvature is below this share of the value's range may lead down farther on. */
const WEAK = 1e-4;
const SAFETY = 10;

/** A direction `s` whose largest move is a variable's size, and `y`, the Hessian times it. */
interface Pair {
  s: Float64Array;
  y: Float64Array;
  /** The uncertainty of `s'y`. */
  error: number;
  /** The size of `s'y` when it was measured. */
  measured: number;
}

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

/** What one probe showed. */
interface Probe {
  pair: Pair;
  /** Whether the values bear the gradients out. */
  agrees: boolean;
  /** Whether the curvature is too small for the values to show. */
  isFaint: boolean;
  /** By how much they disagree, as a slope. */
  mismatch: number;
}

class Prober {
  isSmooth = true;
  metWall = false;
  private readonly gradient: Float64Array;
  /** The size of the terms in each entry of that gradient. */
  private readonly terms: Float64Array;

  constructor(private readonly state: State) {
    const { current, multipliers, program } = state;
    const { n, m } = program;
    this.gradient = lagrangianGradient(current, multipliers);
    this.terms = current.gradient.map(Math.abs);
    for (let i = 0; i < m; i++) {
      for (let j = 0; j < n; j++)
        this.terms[j] += Math.abs(multipliers[i] * current.jacobian[i * n + j]);
    }
  }

  /** The pair along `direction`, or undefined if the bounds or bad points leave no room for a probe. */
  measure(direction: Float64Array): Pair | undefined {
    const { program, sizes } = this.state;
    const unit = relativeLength(direction, sizes);
    const probeAt = (share: number) =>
      this.probe(direction, share / unit) ?? this.probe(direction, -share / unit);
    let share = Math.min(
      Math.max(PROBE, Math.sqrt(derivativeError(program)) * SAFETY),
      LONGEST_PROBE,
    );
    let probe = probeAt(share);

    // Differences cannot show a curvature that is lost in the noise of the values.
    while (program.differences && probe?.agrees && probe.isFaint && share < LONGEST_PROBE) {
      share = Math.min(share * LONGER, LONGEST_PROBE);
      const longer = probeAt(share);
      if (!longer) return probe.pair;
      if (!longer.agrees) return longer.pair;
      probe = longer;
    }

    for (let count = 0; !probe?.agrees; count++) {
      if (count === MOST_SHORTENINGS) {
        this.isSmooth = false;
        return probe?.pair;
      }
      share *= SHORTER;
      const shorter = probeAt(share);
      // At a kink, or with a wrong gradient, the slopes are as far off over any probe. At a flat
      // minimum, which no parabola fits either, the mismatch fades.
      if (probe && shorter && (shorter.agrees || shorter.mismatch <= FADED * probe.mismatch)) {
        return (shorter.isFaint ? probe : shorter).pair;
      }
      probe = shorter ?? probe;
    }
    return probe.pair;
  }

  private probe(direction: Float64Array, length: number): Probe | undefined {
    const { state, gradient } = this;
    const { program, current, multipliers, sizes } = state;
    const sample = evaluateAlong(program, current.x, direction, length);
    this.metWall ||= sample.value === Infinity;
    const move = difference(sample.x, current.x);
    const reach = relativeLength(move, sizes);
    if (sample.value === Infinity || reach === 0) return undefined;

    const change = difference(
      lagrangianGradient(program.differentiate(sample), multipliers),
      gradient,
    );
    const quadratic = dot(move, change);
    const rise = lagrangian(sample, multipliers) - lagrangian(current, multipliers);
    const mismatch = Math.abs(rise - dot(gradient, move) - quadratic / 2);
    const slopeError = derivativeError(program) * termSize(this.terms, 0, move);
    const noise = SAFETY * (noiseLevel(state) + slopeError);
    const agrees = mismatch <= AGREEMENT * Math.abs(quadratic) + noise;
    // Where the values cannot show the curvature, they cannot contradict it either.
    const isFaint = Math.abs(quadratic) <= SAFETY * noise;

    const s = move.map((entry) => entry / reach);
    const y = change.map((entry) => entry / reach);
    const error = (program.differences ? noise : slopeError) / reach ** 2;
    return {
      pair: { s, y, error, measured: Math.abs(dot(s, y)) },
      agrees,
      isFaint,
      mismatch: mismatch / reach,
    };
  }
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
  const unseen =
    rest.length > 0 ? Math.min(...rest.map(({ error }) => error)) : range / SAFETY ** 3;
  const least = Math.min(unseen, ...convex.map((pair) => curvatureOf(pair) / SAFETY ** 3));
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
