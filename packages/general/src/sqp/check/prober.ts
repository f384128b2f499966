// Measures the Lagrangian's Hessian times one direction, from the gradient at a probe along it. The
// value at the probe tells whether the function is smooth there, and how long a probe should be.

import { dot } from '@optim/linalg/internal';
import { noiseLevel } from '../measures.js';
import {
  derivativeError,
  difference,
  evaluateAlong,
  lagrangian,
  lagrangianGradient,
  relativeLength,
  termSize,
} from '../program.js';
import type { State } from '../state.js';

/**
 * A probe is at least this share of the variables' sizes, and longer where derivatives have errors.
 */
const PROBE = 1e-5;
/**
 * A probe over which the curvature changes is tried again at this share of its length, so many
 * times.
 */
const SHORTER = 1e-2;
const MOST_SHORTENINGS = 3;
/** One that shows no curvature grows by this factor, up to that share. */
const LONGER = 10;
const LONGEST_PROBE = 0.1;
/**
 * Values and gradients agree if the trapezoid rule errs by less than this share of the quadratic
 * term.
 */
const AGREEMENT = 0.05;
/** A mismatch that a shorter probe cuts to this share is no kink. */
const FADED = 0.1;
/** A measurement counts from this multiple of its estimated error. */
export const SAFETY = 10;

/** A direction `s` whose largest move is a variable's size, and `y`, the Hessian times it. */
export interface Pair {
  s: Float64Array;
  y: Float64Array;
  /** The uncertainty of `s'y`. */
  error: number;
  /** The size of `s'y` when it was measured. */
  measured: number;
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

export class Prober {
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

  /**
   * The pair along `direction`, or undefined if the bounds or bad points leave no room for a probe.
   */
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
