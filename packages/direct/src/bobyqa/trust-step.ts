// The step that nearly minimizes the model in the ball and the box (Powell 2009, section 3).
// Conjugate gradients run until they leave the ball, and start again whenever a bound holds one
// more variable. From the ball's surface, the step is then turned for as long as that pays.

import { axpy, dot, norm } from '@optim/linalg/internal';
import { rows } from '../interpolation/lagrange.js';
import type { Model } from './model.js';

/** A stage ends when its last move added less than this share to the gain. */
const LEAST_GAIN = 0.01;

/**
 * A full quadratic is worth solving well: the way along a narrow valley is the last to be found.
 */
const LEAST_GAIN_IF_FULL = 1e-12;

/** Conjugate gradients end in n moves, but rounding can make them need this many times more. */
const PASSES = 2;

/** The most turns for each variable. */
const MOST_TURNS = 10;

/** The angles that are tried in each turn. */
const ANGLES = 20;

/**
 * Gives `solve(radius, step)`, which fills `step`. It returns the least curvature that it met, or 0
 * if the step reached the surface.
 */
export function createTrustStep(model: Model): (radius: number, step: Float64Array) => number {
  const n = model.centre.length;
  const { lower, upper } = model.room;
  /** `free` is 1 for a variable that may move, and 0 for one that a bound holds. */
  const [free, slope, direction, curved, spoke, curvedSpoke] = rows(6, n);
  /** The model is divided by this, so that squares of slopes neither overflow nor vanish. */
  let unit = 1;
  let gain = 0;
  const leastGain =
    model.objective.gaps.length > (n * n + 3 * n) / 2 ? LEAST_GAIN_IF_FULL : LEAST_GAIN;

  function curve(vector: Float64Array, out: Float64Array): Float64Array {
    model.objective.curve(vector, out);
    for (let i = 0; i < n; i++) out[i] /= unit;
    return out;
  }

  function freeDot(a: Float64Array, b: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += free[i] * a[i] * b[i];
    return sum;
  }

  /** Holds variable `i` at the nearer of its bounds. */
  function hold(i: number, step: Float64Array): void {
    free[i] = 0;
    step[i] = step[i] - lower[i] < upper[i] - step[i] ? lower[i] : upper[i];
  }

  function conjugateGradients(radius: number, step: Float64Array): number {
    let least = Infinity;
    for (let moves = 0, before = Infinity; moves < PASSES * n; moves++) {
      const square = freeDot(slope, slope);
      if (Math.sqrt(square) * radius <= leastGain * gain) break;
      for (let i = 0; i < n; i++) {
        direction[i] = free[i] * ((square / before) * direction[i] - slope[i]);
      }
      before = square;
      const spare = radius * radius - dot(step, step);
      if (spare <= 0) return 0;
      const outward = dot(step, direction);
      const reach = dot(direction, direction);
      const toSurface = spare / (Math.sqrt(outward * outward + reach * spare) + outward);
      const curvature = dot(direction, curve(direction, curved));
      let length = curvature > 0 ? Math.min(toSurface, square / curvature) : toSurface;
      let blocked = -1;
      for (let i = 0; i < n; i++) {
        const toBound = ((direction[i] > 0 ? upper : lower)[i] - step[i]) / direction[i];
        if (direction[i] && toBound < length) [length, blocked] = [toBound, i];
      }
      const gained = length * (square - (length * curvature) / 2);
      gain += gained;
      axpy(length, direction, step);
      axpy(length, curved, slope);
      if (blocked >= 0) {
        hold(blocked, step);
        before = Infinity;
        moves = -1;
        continue;
      }
      if (length === toSurface) return 0;
      least = Math.min(least, (unit * curvature) / reach);
      if (!(gained > leastGain * gain)) break;
    }
    return least;
  }

  /** Turns the free part of `step` downhill, in one plane. Returns whether to turn again. */
  function turn(step: Float64Array): boolean {
    for (let i = 0; i < n; i++) spoke[i] = free[i] * step[i];
    const square = dot(spoke, spoke);
    const radial = dot(spoke, slope);
    const across = Math.sqrt(square * freeDot(slope, slope) - radial * radial);
    if (!(across > LEAST_GAIN * gain)) return false;
    // Angles are held as t = tan(angle / 2), which makes the sine and cosine rational.
    let widest = 1;
    let blocked = -1;
    for (let i = 0; i < n; i++) {
      direction[i] = (free[i] * (radial * spoke[i] - square * slope[i])) / across;
      if (!free[i]) continue;
      const t = Math.min(
        turnTo(upper[i], spoke[i], direction[i]),
        turnTo(-lower[i], -spoke[i], -direction[i]),
      );
      if (t < widest) [widest, blocked] = [t, i];
    }
    const alongSpoke = dot(spoke, curve(spoke, curvedSpoke));
    const alongTangent = dot(direction, curve(direction, curved));
    const mixed = dot(spoke, curved);
    const gainAt = (t: number): number => {
      const sin = (2 * t) / (1 + t * t);
      const bend = alongTangent + t * (t * alongSpoke - 2 * mixed);
      return sin * (across + t * radial - (sin * bend) / 2);
    };
    const t = widest * peak((share) => gainAt(share * widest));
    const gained = gainAt(t);
    const sin = (2 * t) / (1 + t * t);
    gain += gained;
    for (let i = 0; i < n; i++) {
      step[i] += sin * (direction[i] - t * spoke[i]);
      slope[i] += sin * (curved[i] - t * curvedSpoke[i]);
    }
    if (blocked < 0 || t < widest) return gained > LEAST_GAIN * gain;
    hold(blocked, step);
    return true;
  }

  return (radius, step) => {
    const { gradient } = model.objective;
    for (let i = 0; i < n; i++) {
      free[i] = (gradient[i] > 0 ? lower : upper)[i] ? 1 : 0;
      slope[i] = free[i] * gradient[i];
    }
    unit = norm(slope) || 1;
    for (let i = 0; i < n; i++) slope[i] /= unit;
    gain = 0;
    direction.fill(0);
    const least = conjugateGradients(radius, step.fill(0));
    const isOnSurface = least === 0;
    for (let turns = 0; isOnSurface && turns < MOST_TURNS * n; turns++) {
      const hasGained = turn(step);
      if (!hasGained) break;
    }
    return least;
  };
}

/** The least t at which `from` cos + `towards` sin rises to `bound`, or Infinity. */
function turnTo(bound: number, from: number, towards: number): number {
  const divisor = towards + Math.sqrt(from * from + towards * towards - bound * bound);
  return divisor > 0 ? Math.max(bound - from, 0) / divisor : Infinity;
}

/** Where `f` is greatest between 0 and 1: the best of a grid, refined by a parabola. */
function peak(f: (share: number) => number): number {
  let best = ANGLES;
  let highest = f(1);
  for (let k = 0; k < ANGLES; k++) {
    const value = f(k / ANGLES);
    if (value > highest) [best, highest] = [k, value];
  }
  if (best === ANGLES) return 1;
  const [left, right] = [f((best - 1) / ANGLES), f((best + 1) / ANGLES)];
  const refined = (best + (right - left) / (2 * (2 * highest - left - right))) / ANGLES;
  return refined > 0 && f(refined) > highest ? refined : best / ANGLES;
}
