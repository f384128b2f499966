// The linear model of the residuals, and the scaling under which steps and progress are measured.
//
// Each equation is weighed by the size of its terms, and each variable is measured in a unit of its
// own. So the units in which the caller states either do not change the path.

import { allocate, copyTo, fail } from '@optim/core/internal';
import { dot, norm } from '@optim/linalg/internal';
import { SMALLEST_TERMS, SystemDifferences, termsOf } from './differences.js';
import type { Iterate, System } from './system.js';

/** A variable below this share of its unit is too small for its size to set a difference step. */
const NEGLIGIBLE = 1e-3;

export class Model {
  /** Row-major, in the caller's units. */
  readonly jacobian: Float64Array;
  /** What each residual is multiplied by. */
  readonly weights: Float64Array;
  /** What a move of each variable is divided by. */
  readonly units: Float64Array;
  /** The largest size that each variable has had, or would need in order to matter. */
  readonly typical: Float64Array;
  /** The noise in each residual, where it has been measured. A smaller residual counts as 0. */
  readonly noise: Float64Array;
  /** Where the Jacobian was last taken in full. */
  readonly anchor: Float64Array;
  /** Whether no update has changed it since. */
  isFresh = false;
  /** Whether the present descent has taken a Jacobian. */
  private hasAnchor = false;
  private isAtStart = true;
  /** Undefined if the caller supplies the Jacobian. */
  readonly differences: SystemDifferences | undefined;
  /** The distance over which each variable has its effect. */
  private readonly lengths: Float64Array;
  /** For a variable that is too small to matter, the size at which it would; else 0. */
  private readonly floors: Float64Array;
  private readonly scratch: Float64Array;

  constructor(private readonly system: System) {
    const { rows, columns: n } = system;
    [this.jacobian, this.weights, this.noise, this.scratch] = allocate(rows * n, rows, rows, rows);
    [this.units, this.typical, this.anchor, this.lengths, this.floors] = allocate(n, n, n, n, n);
    this.differences = system.hasJacobian ? undefined : new SystemDifferences(system);
  }

  /** Forgets what was learned, for a descent from somewhere else. */
  reset(): void {
    this.hasAnchor = false;
    this.noise.fill(0);
    this.floors.fill(0);
    this.typical.set(this.system.start.x.map(Math.abs));
    this.differences?.forgetSteps();
  }

  /** Takes the Jacobian at `point`. An entry that is not finite counts as 0, but for the start. */
  linearize(point: Iterate, isPrecise: boolean): void {
    const { system, jacobian, lengths, anchor, differences } = this;
    const { x } = point;
    if (differences) {
      for (let j = 0; j < x.length; j++) lengths[j] = Math.max(Math.abs(x[j]), this.floors[j]) || 1;
      differences.forward(point, lengths, jacobian);
      if (isPrecise) differences.refine(point, jacobian);
    } else system.jacobian(x, jacobian);

    for (let j = 0; j < x.length; j++) {
      const isFixed = system.variables.isFixed(j);
      for (let i = 0, k = j; i < system.rows; i++, k += x.length) {
        if (Number.isFinite(jacobian[k]) && !isFixed) continue;
        if (this.isAtStart && !isFixed) {
          const name = `The derivative of equation ${i} by x[${j}]`;
          fail('non-finite-start', name, 'finite at the start', jacobian[k]);
        }
        jacobian[k] = 0;
      }
      const moved = this.hasAnchor ? Math.abs(x[j] - anchor[j]) : 0;
      lengths[j] = Math.max(Math.abs(x[j]), moved) * Math.min(differences?.stretch[j] ?? 1, 1);
    }
    copyTo(anchor, x);
    this.hasAnchor = true;
    this.isAtStart = false;
    this.isFresh = true;
  }

  /** How much equation `i` can change when each variable moves by its entry of `sizes`. */
  termsOf(i: number, sizes: Float64Array): number {
    return termsOf(this.jacobian, i, sizes);
  }

  /** Chooses weights and units to suit the Jacobian, which was just taken at `point`. */
  rescale({ residuals }: Iterate): void {
    const { jacobian, weights, units, lengths, typical } = this;
    const n = units.length;
    const weigh = (sizes: Float64Array): void => {
      for (let i = 0; i < weights.length; i++) {
        const terms = Math.abs(residuals[i]) + this.termsOf(i, sizes);
        weights[i] = terms > 0 ? 1 / Math.max(terms, SMALLEST_TERMS) : 0;
      }
    };
    weigh(lengths);
    for (let j = 0; j < n; j++) {
      let effect = 0;
      for (let i = 0; i < weights.length; i++) {
        effect = Math.max(effect, Math.abs(weights[i] * jacobian[i * n + j]));
      }
      // The unit is the move that changes some equation by the size of its terms.
      units[j] = 1 / effect < Infinity ? 1 / effect : lengths[j] || typical[j] || 1;
      this.floors[j] = lengths[j] < NEGLIGIBLE * units[j] ? units[j] : 0;
      typical[j] = Math.max(typical[j], lengths[j]) || units[j];
    }
    weigh(units);
    for (let i = 0; i < weights.length; i++) weights[i] ||= 1;
  }

  /** Whether no equation shows any effect of variable `j`. */
  isFlat(j: number): boolean {
    return this.weights.every((_, i) => this.jacobian[i * this.units.length + j] === 0);
  }

  /** Whether the residual of equation `i` is within this `share` of its terms. */
  isWithin(share: number, i: number, { x, residuals }: Iterate): boolean {
    return Math.abs(residuals[i]) <= share * this.termsOf(i, x);
  }

  /** Whether that holds for every equation. */
  areAllWithin(share: number, point: Iterate): boolean {
    for (let i = 0; i < this.weights.length; i++) if (!this.isWithin(share, i, point)) return false;
    return true;
  }

  /** Weighs all equations alike, as the result's `value` does. Their largest term becomes 1. */
  weighEqually(): void {
    this.weights.fill(this.weights.reduce((a, b) => Math.min(a, b)));
  }

  /** Writes the weighted residuals to `out`, and returns their norm. */
  weigh(residuals: Float64Array, out = this.scratch): number {
    for (let i = 0; i < out.length; i++) {
      out[i] = Math.abs(residuals[i]) <= this.noise[i] ? 0 : this.weights[i] * residuals[i];
    }
    return norm(out);
  }

  /** Writes the residuals that the model expects after `move` to `out`. */
  predict(residuals: Float64Array, move: Float64Array, out: Float64Array): void {
    const n = move.length;
    for (let i = 0; i < out.length; i++) out[i] = residuals[i] + dot(this.jacobian, move, n, i * n);
  }
}
