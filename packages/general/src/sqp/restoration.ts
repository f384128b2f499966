// The search for a feasible point, for when the linearized rows contradict each other or their step
// leads nowhere. It is a nonlinear program too, so the same method solves it and checks its answer:
//
//   minimize t, such that no row is broken by more than t times its unit.

import type { Box } from '@optim/core/internal';
import { Check } from './check/check.js';
import { descend } from './descend.js';
import { noiseLevel } from './measures.js';
import {
  type Differencing,
  type Iterate,
  type Noise,
  type Program,
  type Sample,
  shortfall,
} from './program.js';
import { createState, restartAt, type State } from './state.js';

/** A violation within this multiple of its noise proves no conflict. */
const CLEAR_OF_NOISE = 100;
/**
 * A row takes part in a conflict if its multiplier, in its unit, is above this. They add up to 1.
 */
const INVOLVED = 1e-6;

/**
 * One side of a row of the original program. `sign` is 1 for its lower side, and -1 for its upper.
 */
interface Side {
  row: number;
  sign: number;
}

/** Its variables are those of the `original`, and then t. */
class ElasticProgram implements Program {
  readonly n: number;
  readonly m: number;
  readonly curved: number;
  readonly isLinear: boolean;
  readonly box: Box;
  readonly sides: Box;
  readonly differences: Differencing | undefined;
  readonly rows: Side[] = [];
  /** The original's sample behind each of this program's, by its `x`. */
  private readonly originals = new WeakMap<Float64Array, Sample>();

  constructor(
    private readonly original: Program,
    private readonly units: Float64Array,
  ) {
    const { box, sides } = original;
    for (let row = 0; row < original.m; row++) {
      if (sides.lower[row] > -Infinity) this.rows.push({ row, sign: 1 });
      if (sides.upper[row] < Infinity) this.rows.push({ row, sign: -1 });
    }
    this.n = original.n + 1;
    this.m = this.rows.length;
    this.curved = original.n;
    this.isLinear = original.isLinear;
    this.box = {
      lower: Float64Array.of(...box.lower, 0),
      upper: Float64Array.of(...box.upper, Infinity),
    };
    this.sides = {
      lower: new Float64Array(this.m),
      upper: new Float64Array(this.m).fill(Infinity),
    };
    this.differences = original.differences;
  }

  /**
   * t is not taken from `x`, but set to the least that meets the rows. So every point is feasible.
   */
  evaluate(x: Float64Array): Sample {
    return this.extend(this.original.evaluate(x.slice(0, -1)));
  }

  differentiate(sample: Sample): Iterate {
    return this.extendDerivatives(sample, this.original.differentiate(this.behind(sample)));
  }

  fitToNoise(point: Iterate, noise: Noise, sizes: Float64Array): boolean {
    const { original, units } = this;
    const activities = new Float64Array(original.m);
    this.rows.forEach(({ row }, i) => {
      activities[row] = noise.activities[i] * units[row];
    });
    // The objective has no part here, so it counts as smooth.
    return original.fitToNoise(
      this.behind(point) as Iterate,
      { value: 0, activities },
      sizes.subarray(0, -1),
      1,
    );
  }

  isFeasible(): boolean {
    return true;
  }

  arriveAt(point: Iterate, typical: Float64Array): void {
    this.original.arriveAt(this.behind(point) as Iterate, typical);
  }

  best(): undefined {
    return undefined;
  }

  behind(sample: Sample): Sample {
    return this.originals.get(sample.x) as Sample;
  }

  extend(sample: Sample): Sample {
    const { original, units, rows } = this;
    let t = sample.value < Infinity ? 0 : Infinity;
    for (let i = 0; i < original.m && t < Infinity; i++) {
      t = Math.max(t, shortfall(original, i, sample.activities[i]) / units[i]);
    }
    const x = Float64Array.of(...sample.x, t);
    const activities = Float64Array.from(rows, ({ row, sign }) => {
      const side = sign > 0 ? original.sides.lower[row] : original.sides.upper[row];
      return (sign * (sample.activities[row] - side)) / units[row] + t;
    });
    this.originals.set(x, sample);
    return { x, value: t, activities };
  }

  extendDerivatives({ x, value, activities }: Sample, point: Iterate): Iterate {
    const { n, m, curved, units } = this;
    const gradient = new Float64Array(n);
    gradient[curved] = 1;
    const jacobian = new Float64Array(m * n);
    this.rows.forEach(({ row, sign }, i) => {
      for (let j = 0; j < curved; j++)
        jacobian[i * n + j] = (sign * point.jacobian[row * curved + j]) / units[row];
      jacobian[i * n + curved] = 1;
    });
    this.originals.set(x, point);
    return { x, value, activities, gradient, jacobian };
  }
}

/**
 * How a restoration ends. With a conflict, the violation has a local minimum at which these rows
 * bind.
 */
export type Restoration = 'restored' | 'failed' | { conflict: number[] };

/**
 * Moves `state` to a point that is feasible, or whose violation is at most a `share` of the present
 * one, or else as near to that as it can. Each row's violation is measured in its entry of `units`.
 */
export function restore(state: State, units: Float64Array, share: number): Restoration {
  const { program, current } = state;
  const elastic = new ElasticProgram(program, units);
  const start = elastic.extendDerivatives(elastic.extend(current), current);
  const inner = createState(elastic, state, start, Float64Array.of(...state.typical, start.value));
  const isGoodEnough = (point: Sample): boolean =>
    point.value <= share * start.value || program.isFeasible(elastic.behind(point));
  const outcome = descend(inner, new Check(inner), { isGoodEnough });
  restartAt(state, elastic.behind(inner.current) as Iterate);

  if (outcome === 'reached') return 'restored';
  const isMinimum = outcome !== 'blocked' && outcome.status === 'converged';
  if (!isMinimum || inner.current.value <= CLEAR_OF_NOISE * noiseLevel(inner)) return 'failed';
  const involved = elastic.rows.filter((_, i) => inner.multipliers[i] > INVOLVED);
  return { conflict: [...new Set(involved.map(({ row }) => row))] };
}
