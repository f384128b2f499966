// The way that descents take once their residuals are small. Toward a root the steps shrink. Toward
// an asymptote they keep their length and direction until the residuals are lost in rounding.

import type { Model } from '../model.js';
import type { Iterate } from '../system.js';

/** Residuals of this share of their terms are small, and of the next nearly lost. */
const SMALL = 1e-9;
const NEARLY_LOST = 1e-13;
/** A slide has this many steps, and goes this share of x. */
const LEAST_STEPS = 6;
export const LEAST_SLIDE = 0.01;
/** Its last step is this share of the mean one, and its end that share of its path from its start. */
const UNSHRUNK = 0.5;
const STRAIGHT = 0.8;

export class Approach {
  /** The first point of each descent so far whose residuals were small. */
  readonly arrivals: Float64Array[] = [];
  /** Whether any descent has seemed to slide toward an asymptote. A poor Jacobian can feign that. */
  hasSlid = false;
  private arrival: Float64Array | undefined;
  private steps = 0;
  private path = 0;

  constructor(private readonly model: Model) {}

  /** Begins a descent. */
  reset(): void {
    this.arrival = undefined;
    this.steps = 0;
    this.path = 0;
  }

  /** Takes note of an accepted step. */
  record(from: Iterate, to: Iterate): void {
    const { model, arrival } = this;
    if (!arrival) {
      if (!model.areAllWithin(SMALL, to)) return;
      this.arrival = to.x.slice();
      this.arrivals.push(this.arrival);
      return;
    }
    const distanceFrom = (x: Float64Array): number =>
      x.reduce((most, at, j) => {
        const size = Math.max(Math.abs(arrival[j]), model.typical[j]);
        return Math.max(most, Math.abs(to.x[j] - at) / size);
      }, 0);
    const length = distanceFrom(from.x);
    this.path += length;
    this.steps++;
    this.hasSlid ||=
      this.steps >= LEAST_STEPS &&
      length >= (UNSHRUNK * this.path) / this.steps &&
      distanceFrom(arrival) >= Math.max(STRAIGHT * this.path, LEAST_SLIDE) &&
      model.areAllWithin(NEARLY_LOST, to);
  }
}
