// A short cut to the quadratic program's answer, for when its working set is that of the last one,
// or nearly so, as it is in most iterations. With the constraints of a working set as equalities,
// the multipliers solve a small system in the inverse Hessian (the range-space method; Nocedal and
// Wright, section 16.2). If they have the right signs and the step breaks nothing, that is the
// answer. Whatever is in doubt goes to the active-set kernel.

import { allocate } from '@optim/core/internal';
import {
  AT_LOWER,
  AT_UPPER,
  axpy,
  choleskyInPlace,
  choleskySolveInPlace,
  dot,
  LOOSE,
} from '@optim/linalg/internal';
import { FreeBlock } from './free-block.js';
import { multiply } from './hessian.js';
import { derivativeError, type Program, relativeLength } from './program.js';
import type { Step } from './quadratic.js';
import type { State } from './state.js';

/**
 * How many working sets it tries. Each holds what the last one broke, and frees what pulled the
 * wrong way.
 */
const MOST_WORKING_SETS = 6;
/**
 * A constraint that the others account for to within this share is too near to depending on them.
 */
const INDEPENDENT = 1e-4;
/** So is one that they account for to within this multiple of the derivatives' error. */
const CLEAR_OF_ERROR = 100;
/** Refinement may change a sound step by this share, or by rounding. */
const SETTLED = 1e-5;
const ROUNDING = 1e-15;

/** As in the kernel, constraints 0 to n - 1 are the bounds of the variables, and n + i is row i. */
export class RangeSpace {
  /** The constraints of the working set, without its bounds if `usesBlock`. */
  private readonly held: number[] = [];
  private readonly block: FreeBlock;
  /** Whether the free block stands in for the inverse Hessian, and so keeps the bounds by itself. */
  private usesBlock = false;
  /** For each, the inverse Hessian times its gradient. */
  private readonly images: Float64Array;
  /** The Cholesky factor of the products of those gradients and images. */
  private readonly factor: Float64Array;
  /** For each, its multiplier. */
  private readonly forces: Float64Array;
  private readonly changes: Float64Array;
  private readonly residual: Float64Array;
  private readonly correction: Float64Array;

  constructor({ n }: Program) {
    this.block = new FreeBlock(n);
    [this.images, this.factor, this.forces, this.changes, this.residual, this.correction] =
      allocate(n * n, n * n, n, n, n, n);
  }

  /** The step under rows that have these `activities`, or undefined if it cannot vouch for one. */
  solve(state: State, activities: Float64Array): Step | undefined {
    const { n, m, curved, sides } = state.program;
    if (curved < n) return undefined;
    const workingSet = state.workingSet?.slice() ?? new Int32Array(n + m);
    for (let i = 0; i < m; i++) if (sides.lower[i] === sides.upper[i]) workingSet[n + i] = AT_LOWER;
    const [direction, boundMultipliers, multipliers, reached] = allocate(n, n, m, m);
    const step = { direction, multipliers, boundMultipliers, activities: reached, workingSet };

    for (let count = 0; count < MOST_WORKING_SETS; count++) {
      if (!this.factorize(state, workingSet)) return undefined;
      for (let j = 0; j < n; j++) {
        const isHeld = this.usesBlock && workingSet[j] !== LOOSE;
        direction[j] = isHeld ? this.distance(state, j, workingSet[j], activities) : 0;
      }
      this.forces.fill(0);
      this.refine(state, step, activities);
      const error = this.refine(state, step, activities);
      if (!(error <= SETTLED * relativeLength(direction, state.sizes) + ROUNDING)) return undefined;
      if (this.review(state, step, activities)) return step;
    }
    return undefined;
  }

  /** Returns false if the constraints of the working set are too many, or nearly dependent. */
  private factorize(state: State, workingSet: Int32Array): boolean {
    const { held, images, factor, changes: diagonal } = this;
    const { n } = state.program;
    const { matrix, inverse, hasInverse } = state.hessian;
    const { jacobian } = state.current;
    const free: number[] = [];
    for (let j = 0; j < n; j++) if (workingSet[j] === LOOSE) free.push(j);
    this.usesBlock = !hasInverse || 2 * free.length < n;
    held.length = 0;
    for (let v = this.usesBlock ? n : 0; v < workingSet.length; v++) {
      if (workingSet[v] !== LOOSE) held.push(v);
    }
    const size = held.length;
    if (size > (this.usesBlock ? free.length : n)) return false;
    if (this.usesBlock && !this.block.factorize(matrix, free)) return false;

    images.fill(0, 0, size * n);
    for (let k = 0; k < size; k++) {
      const v = held[k];
      if (this.usesBlock) this.block.solve(jacobian, (v - n) * n, images, k * n);
      else if (v < n) axpy(1, inverse, images, n, v * n, k * n);
      else {
        // Most rows have few entries, so this loop and the next go by those.
        for (let j = 0; j < n; j++) {
          const entry = jacobian[(v - n) * n + j];
          if (entry !== 0) axpy(entry, inverse, images, n, j * n, k * n);
        }
      }
      for (let earlier = 0; earlier <= k; earlier++) factor[earlier * size + k] = 0;
      for (let j = v < n ? v : 0, end = v < n ? v + 1 : n; j < end; j++) {
        const entry = v < n ? 1 : jacobian[(v - n) * n + j];
        if (entry === 0) continue;
        for (let earlier = 0; earlier <= k; earlier++)
          factor[earlier * size + k] += entry * images[earlier * n + j];
      }
      diagonal[k] = factor[k * size + k];
    }
    if (!choleskyInPlace(factor, size, size)) return false;
    const least = Math.max(INDEPENDENT, CLEAR_OF_ERROR * derivativeError(state.program));
    for (let k = 0; k < size; k++)
      if (!(factor[k * size + k] > least * Math.sqrt(diagonal[k]))) return false;
    return true;
  }

  /** How far constraint `v` must move to reach its `side`. */
  private distance(
    { program, current }: State,
    v: number,
    side: number,
    activities: Float64Array,
  ): number {
    const { n, box, sides } = program;
    if (v < n) return (side === AT_LOWER ? box.lower[v] : box.upper[v]) - current.x[v];
    return (side === AT_LOWER ? sides.lower[v - n] : sides.upper[v - n]) - activities[v - n];
  }

  /**
   * Corrects the step and the multipliers for what they leave of the optimality conditions. Those
   * use the Hessian itself, so errors in its inverse show here. Returns the length of the
   * correction.
   */
  private refine(state: State, { direction, workingSet }: Step, activities: Float64Array): number {
    const { held, images, forces, changes, residual, correction } = this;
    const { hessian, current } = state;
    const { n } = state.program;
    const size = held.length;
    for (let j = 0; j < n; j++) residual[j] = -current.gradient[j];
    for (let j = 0; j < n; j++) {
      if (direction[j] !== 0) axpy(-direction[j], hessian.matrix, residual, n, j * n);
    }
    for (let k = 0; k < size; k++) {
      const v = held[k];
      if (v < n) residual[v] += forces[k];
      else if (forces[k] !== 0) axpy(forces[k], current.jacobian, residual, n, (v - n) * n);
    }
    if (this.usesBlock) this.block.solve(residual, 0, correction, 0);
    else multiply(hessian.inverse, residual, correction);

    for (let k = 0; k < size; k++) {
      const v = held[k];
      const moveOf = (x: Float64Array) => (v < n ? x[v] : dot(current.jacobian, x, n, (v - n) * n));
      changes[k] =
        this.distance(state, v, workingSet[v], activities) - moveOf(direction) - moveOf(correction);
    }
    choleskySolveInPlace(this.factor, size, size, changes);
    for (let k = 0; k < size; k++) {
      forces[k] += changes[k];
      axpy(changes[k], images, correction, n, k * n);
    }
    axpy(1, correction, direction);
    return relativeLength(correction, state.sizes);
  }

  /** Completes `step`, and returns whether it is optimal. If not, it changes the working set. */
  private review(state: State, step: Step, activities: Float64Array): boolean {
    const { n, m, sides } = state.program;
    const { direction, workingSet } = step;
    let isOptimal = true;
    for (let v = 0, k = 0; v < n + m; v++) {
      const side = workingSet[v];
      let force = 0;
      // Under the free block, a bound pushes back with what is left of the gradient.
      if (side !== LOOSE) force = v < n && this.usesBlock ? -this.residual[v] : this.forces[k++];
      let move: number;
      if (v < n) {
        if (side !== LOOSE) direction[v] = this.distance(state, v, side, activities);
        move = direction[v];
        step.boundMultipliers[v] = force;
      } else {
        move = dot(state.current.jacobian, direction, n, (v - n) * n);
        step.activities[v - n] = activities[v - n] + move;
        step.multipliers[v - n] = force;
      }

      if (side !== LOOSE) {
        const isEquality = v >= n && sides.lower[v - n] === sides.upper[v - n];
        if (!isEquality && side * force < 0) workingSet[v] = LOOSE;
      } else if (move < this.distance(state, v, AT_LOWER, activities)) workingSet[v] = AT_LOWER;
      else if (move > this.distance(state, v, AT_UPPER, activities)) workingSet[v] = AT_UPPER;
      if (workingSet[v] !== side) isOptimal = false;
    }
    return isOptimal;
  }
}
