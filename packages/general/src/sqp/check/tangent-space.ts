// The directions in which a point can move without leaving the constraints that hold it. Only there
// must the Lagrangian curve upwards.

import { Echelon } from '@optim/linalg/internal';
import { valueRange } from '../measures.js';
import { derivativeError } from '../program.js';
import { DEPENDENT, type Step, scaledRow } from '../quadratic.js';
import type { State } from '../state.js';

/** A multiplier whose force is below this share of the value's range holds nothing for certain. */
const WEAK_HOLD = 1e-6;
/** A variable within this share of its size from a bound is a last choice to follow the others. */
const NEAR_BOUND = 1e-3;

export interface TangentSpace {
  /**
   * Each moves one variable by its size, away from its nearer bound, and others as they must
   * follow.
   */
  basis: Float64Array[];
  /** The gradients of the rows and bounds that hold the point. */
  normals: Float64Array[];
  /** Leads off all the bounds that hold the point; undefined if none does. */
  inward: Float64Array | undefined;
}

export function findTangentSpace(state: State, step: Step): TangentSpace {
  const { program, current, sizes, rowSizes } = state;
  const { n, m, box, sides } = program;
  const { x } = current;
  const leastForce = WEAK_HOLD * valueRange(state);
  const preference = x.map((entry, j) => {
    const room = Math.min(entry - box.lower[j], box.upper[j] - entry);
    return room > NEAR_BOUND * sizes[j] || j >= program.curved ? 1 : NEAR_BOUND;
  });
  const echelon = new Echelon(n, DEPENDENT * derivativeError(program), preference);
  const normals: Float64Array[] = [];
  let inward: Float64Array | undefined;

  for (let j = 0; j < n; j++) {
    if (Math.abs(step.boundMultipliers[j]) * sizes[j] <= leastForce) continue;
    if (j < program.curved) {
      inward ??= new Float64Array(n);
      inward[j] = Math.sign(step.boundMultipliers[j]) * sizes[j];
    }
    const axis = new Float64Array(n);
    axis[j] = 1;
    normals.push(axis.slice());
    echelon.add(axis);
  }
  for (let i = 0; i < m; i++) {
    const isEquality = sides.lower[i] === sides.upper[i];
    if (!isEquality && Math.abs(step.multipliers[i]) * rowSizes[i] <= leastForce) continue;
    if (echelon.add(scaledRow(state, i))) normals.push(current.jacobian.slice(i * n, (i + 1) * n));
  }

  const basis = echelon.freeColumns().map((free) => {
    const sign = box.upper[free] - x[free] >= x[free] - box.lower[free] ? 1 : -1;
    return echelon.nullVector(free).map((entry, j) => sign * entry * sizes[j]);
  });
  return { basis, normals, inward };
}
