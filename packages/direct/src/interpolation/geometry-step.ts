// The step that replaces a distant point, chosen to keep the set far from degenerate rather than to
// lower the value (Powell 2009, section 3). That takes a place where the point's Lagrange function
// is large. The candidates lie on the lines to the other points, and along the function's gradient.

import { dot } from '@optim/linalg/internal';
import { rows } from './lagrange.js';
import type { InterpolationSet } from './set.js';

/**
 * Gives `solve(k, radius, step)`, which fills `step` with a replacement for point `k`, and leaves
 * it measured. It returns whether H allows the exchange.
 */
export function createGeometryStep(
  set: InterpolationSet,
): (k: number, radius: number, step: Float64Array) => boolean {
  const { lagrange } = set;
  const { points } = lagrange;
  const { lower, upper } = set.room;
  const n = lower.length;
  const [gradient, line, candidate, x] = rows(4, n);

  /** On each line the function is a known parabola. `alpha` is entry (k, k) of H. Estimates σ. */
  function alongLines(k: number, alpha: number, radius: number, step: Float64Array): number {
    const best = points[set.best];
    let highest = 0;
    step.fill(0);
    for (let j = 0; j < points.length; j++) {
      if (j === set.best) continue;
      for (let i = 0; i < n; i++) line[i] = points[j][i] - best[i];
      const square = dot(line, line);
      const slope = dot(line, gradient);
      const bend = (j === k ? 1 : 0) - slope;
      let last = radius / Math.sqrt(square);
      let first = -last;
      for (let i = 0; i < n; i++) {
        if (!line[i]) continue;
        first = Math.max(first, (line[i] > 0 ? lower : upper)[i] / line[i]);
        last = Math.min(last, (line[i] > 0 ? upper : lower)[i] / line[i]);
      }
      for (const t of [first, last, Math.max(first, Math.min(-slope / (2 * bend), last))]) {
        // Powell's estimate of the denominator, which would cost O(m²) to find.
        const score = (t * (slope + t * bend)) ** 2 + (alpha / 2) * (t * (1 - t) * square) ** 2;
        if (!(score > highest)) continue;
        highest = score;
        for (let i = 0; i < n; i++) step[i] = t * line[i];
      }
    }
    return highest;
  }

  /** Finds the point of the ball and the box that is farthest along `line`. */
  function alongRay(radius: number): void {
    candidate.fill(0);
    for (let blocked = true; blocked; ) {
      blocked = false;
      const spare = Math.max(radius * radius - dot(candidate, candidate), 0);
      const length = Math.sqrt(spare / dot(line, line));
      for (let i = 0; i < n; i++) {
        const bound = (line[i] > 0 ? upper : lower)[i];
        if (!line[i] || !(bound / line[i] < length)) continue;
        candidate[i] = bound;
        line[i] = 0;
        blocked = true;
      }
      if (!blocked) for (let i = 0; i < n; i++) if (line[i]) candidate[i] = length * line[i];
    }
  }

  /** Rounds `step` to a point that the caller's units can hold, and gives its σ. */
  function measure(k: number, step: Float64Array): number {
    set.stepTo(set.pointAt(step, x), step);
    lagrange.measure(set.best, step);
    return lagrange.denominator(k);
  }

  return (k, radius, step) => {
    const column = lagrange.coefficients(k);
    set.addGradient(column, 1, gradient.fill(0));
    const estimate = alongLines(k, column[k], radius, step);
    let highest = measure(k, step);
    // The estimate's second term is false where the points already fix the parabola on that line.
    if (highest < estimate / 2) {
      alongLines(k, 0, radius, step);
      highest = measure(k, step);
    }
    let isMeasured = true;
    for (const sign of [1, -1, 0]) {
      // A function such as x₁x₂ has no gradient to follow, so the last ray moves every variable.
      for (let i = 0; i < n; i++) {
        line[i] = sign ? sign * gradient[i] : (upper[i] < -lower[i] ? -1 : 1) / Math.sqrt(i + 1);
      }
      alongRay(radius);
      // The square of the function's value is a lower bound on σ, and far cheaper.
      let value = dot(gradient, candidate);
      for (let j = 0; j < points.length; j++) {
        value += (column[j] * dot(points[j], candidate) ** 2) / 2;
      }
      if (!(value * value > highest)) continue;
      highest = value * value;
      step.set(candidate);
      isMeasured = false;
    }
    return isMeasured ? highest > 0 : measure(k, step) > 0;
  };
}
