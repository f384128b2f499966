// The weights by which steps are measured and damped, so that units cancel.
//
// A column may vanish at the minimum, as that of k does in k² + 1. Damped by its present length, such
// a variable would take vast steps, so Moré keeps the largest length that it has had. But a point that
// belongs far away has a column that shrinks as it goes, and would then hardly get there. So a weight
// is kept, except that it fades as its variable gets farther from the start than it has ever been.

/** A weight keeps at least this share from one Jacobian to the next. */
const LEAST_KEPT = 0.25;

export class Scale {
  readonly weights: Float64Array;
  /** The farthest that each variable has been from its start. */
  private readonly travel: Float64Array;

  constructor(private readonly start: Float64Array) {
    this.weights = new Float64Array(start.length);
    this.travel = new Float64Array(start.length);
  }

  /** Takes in the `norms` of the columns at `x`. */
  update(x: Float64Array, norms: Float64Array): void {
    const { weights, travel, start } = this;
    for (let j = 0; j < x.length; j++) {
      const distance = Math.abs(x[j] - start[j]);
      if (distance > travel[j]) {
        weights[j] *= Math.max(travel[j] / distance, LEAST_KEPT);
        travel[j] = distance;
      }
      if (norms[j] > weights[j]) weights[j] = norms[j];
    }
  }
}

/** The sum of the squares of `weights` times `step`. */
export function squaredLength(weights: Float64Array, step: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < step.length; j++) {
    const scaled = weights[j] * step[j];
    sum += scaled * scaled;
  }
  return sum;
}
