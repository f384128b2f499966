// An interpolation set for the objective alone. Its best point is the one of least value.

import type { Batch, Box } from '@optim/core/internal';
import type { Quadratic } from '../interpolation/quadratic.js';
import { InterpolationSet } from '../interpolation/set.js';

export class Model extends InterpolationSet {
  readonly objective: Quadratic;
  private readonly entering = new Float64Array(1);

  constructor(box: Box, m: number) {
    super(box, m, 1);
    this.objective = this.quadratics[0];
  }

  /** Starts afresh from a set in the caller's units. Returns whether it fixes a model. */
  reset({ points, values }: Batch, scale: Float64Array): boolean {
    const least = values.reduce((a, b) => Math.min(a, b));
    // A bad point stands in as the worst of the good ones.
    const worst = values.reduce((a, b) => (b < Infinity ? Math.max(a, b) : a), least);
    const bearable = values.map((value) => Math.min(value, worst));
    return this.place(points, [bearable], values.indexOf(least), scale);
  }

  /** Puts `x`, which is at the measured `step`, in place of point `k`. */
  replace(k: number, x: Float64Array, step: Float64Array, value: number): void {
    this.entering[0] = value;
    this.exchange(k, x, step, this.entering, value < this.objective.value);
  }
}
