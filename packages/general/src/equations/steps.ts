// Steps on the scaled linear model: Newton's, Powell's dogleg, and Levenberg and Marquardt's.
//
// A square, regular Jacobian is factored once and then updated. Any other shape or rank, or a
// variable that a bound holds, needs a least-squares step, which is factored anew each time.

import { allocate, copyTo, unevenShare } from '@optim/core/internal';
import {
  axpy,
  dampTriangle,
  dot,
  norm,
  pivotedTriangularize,
  solveUpper,
  UpdatedLu,
} from '@optim/linalg/internal';
import type { Model } from './model.js';
import type { Iterate, System } from './system.js';

/** Scaled entries are at most 1, so a smaller pivot is rounding. */
const LEAST_PIVOT = 1e-14;
/** Damping by this share of the largest pivot picks the shortest of equally good steps. */
const LEAST_DAMPING = 1e-11;
/** A singular Jacobian, taken by forward differences, has a condition number above this. */
const ILL_CONDITIONED = 1e5;
const LEFT_OVER = 0.01;
/** A damped step is long enough at this share of the radius. */
const NEAR_RADIUS = 0.7;
const MOST_BISECTIONS = 12;

/** Every step is in the model's units. */
export class Steps {
  /** The step to the model's root, or to its least residual. */
  readonly newton: Float64Array;
  /** The gradient of half the squared norm of the weighted residuals; 0 where a bound holds. */
  private readonly gradient: Float64Array;
  private readonly isHeld: boolean[];
  private readonly weighted: Float64Array;
  private readonly rowWork: Float64Array;
  private readonly columnWork: Float64Array;
  private readonly lu: UpdatedLu | undefined;
  private luState: 'stale' | 'factored' | 'singular' = 'stale';
  /** [R | Qᵀb] of the least-squares problem, with room to make it; allocated on first use. */
  private triangle: Float64Array | undefined;
  private damped: Float64Array | undefined;
  private isTriangularized = false;
  private readonly permutation: number[] = [];
  private readonly dampingRow: Float64Array;

  constructor(
    private readonly system: System,
    private readonly model: Model,
  ) {
    const { rows, columns: n } = system;
    [this.newton, this.gradient, this.columnWork, this.dampingRow] = allocate(n, n, n, n + 1);
    [this.weighted, this.rowWork] = allocate(rows, rows);
    this.isHeld = new Array<boolean>(n).fill(false);
    this.lu = rows === n ? new UpdatedLu(n) : undefined;
  }

  /** To be called when the model's Jacobian or scaling has been replaced. */
  invalidate(): void {
    this.luState = 'stale';
  }

  /** Finds the gradient and Newton's step at `point`. */
  prepare({ x, residuals }: Iterate): void {
    const { model, gradient, weighted, isHeld, newton } = this;
    const { lower, upper } = this.system.box;
    const n = x.length;
    const leavesBox = (j: number, move: number) => x[j] === (move < 0 ? lower[j] : upper[j]);
    model.weigh(residuals, weighted);
    gradient.fill(0);
    for (let i = 0; i < weighted.length; i++) {
      axpy(weighted[i] * model.weights[i], model.jacobian, gradient, n, i * n);
    }
    for (let j = 0; j < n; j++) {
      isHeld[j] = leavesBox(j, -gradient[j]);
      gradient[j] = isHeld[j] ? 0 : gradient[j] * model.units[j];
    }
    this.isTriangularized = false;
    // Newton's step may lead off a bound that the gradient presses against.
    if (this.solveSquare() && !newton.some((move, j) => move !== 0 && leavesBox(j, move))) return;
    for (let isFeasible = false; !isFeasible; ) {
      this.solveDamped(0, newton);
      isFeasible = true;
      for (let j = 0; j < n; j++) {
        if (isHeld[j] || newton[j] === 0 || !leavesBox(j, newton[j])) continue;
        isHeld[j] = true;
        isFeasible = false;
        this.isTriangularized = false;
      }
    }
  }

  /** Whether some move at `point` hardly changes the residuals. It rescales the model. */
  isNearlySingular(point: Iterate): boolean {
    const { model, weighted, newton, system } = this;
    model.rescale(point);
    this.invalidate();
    weighted.set(weighted.map((_, i) => unevenShare(i)));
    if (this.solveSquare() && norm(newton) < ILL_CONDITIONED) return false;
    // A damped step undoes an arbitrary move, but for its part in such directions.
    const move = newton.map((_, j) => (system.variables.isFixed(j) ? 0 : unevenShare(j)));
    model.predict(
      weighted.fill(0),
      move.map((share, j) => share * model.units[j]),
      weighted,
    );
    weighted.set(weighted.map((residual, i) => residual * model.weights[i]));
    this.isHeld.fill(false);
    this.isTriangularized = false;
    this.solveDamped(1 / ILL_CONDITIONED, newton);
    axpy(1, move, newton);
    return norm(newton) > LEFT_OVER;
  }

  /** Writes the scaled Jacobian to the rows of `out`, which are `stride` apart. */
  private writeScaled(out: Float64Array, stride: number): void {
    const { jacobian, weights, units } = this.model;
    const n = units.length;
    for (let i = 0; i < weights.length; i++) {
      for (let j = 0; j < n; j++) out[i * stride + j] = weights[i] * jacobian[i * n + j] * units[j];
    }
  }

  /** Sets Newton's step if the Jacobian is square and regular, and says whether it is. */
  private solveSquare(): boolean {
    const { lu, newton, weighted } = this;
    if (!lu) return false;
    if (this.luState === 'stale') {
      this.writeScaled(lu.matrix, newton.length);
      this.luState = lu.factor(LEAST_PIVOT) ? 'factored' : 'singular';
    }
    if (this.luState === 'singular') return false;
    for (let i = 0; i < newton.length; i++) newton[i] = -weighted[i];
    lu.solve(newton);
    return norm(newton) < Infinity;
  }

  private triangularize(): Float64Array {
    const { rows, columns: n } = this.system;
    this.triangle ??= new Float64Array(Math.max(rows, n) * (n + 1));
    const { triangle } = this;
    if (this.isTriangularized) return triangle;
    this.writeScaled(triangle.fill(0), n + 1);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < n; j++) if (this.isHeld[j]) triangle[i * (n + 1) + j] = 0;
      triangle[i * (n + 1) + n] = -this.weighted[i];
    }
    pivotedTriangularize(triangle, rows, n, n + 1, this.permutation);
    this.isTriangularized = true;
    return triangle;
  }

  /** Writes the p that minimizes |A p + r|² + |damping p|² to `out`, and returns its length. */
  private solveDamped(damping: number, out: Float64Array): number {
    const { columnWork } = this;
    const n = out.length;
    const triangle = this.triangularize();
    this.damped ??= new Float64Array(n * (n + 1));
    const { damped } = this;
    damped.set(triangle.subarray(0, damped.length));
    columnWork.fill(Math.max(damping, LEAST_DAMPING * Math.abs(triangle[0])) || 1);
    dampTriangle(damped, n, columnWork, this.dampingRow);
    for (let k = 0; k < n; k++) columnWork[k] = damped[k * (n + 1) + n];
    solveUpper(damped, n, n + 1, columnWork);
    for (let k = 0; k < n; k++) out[this.permutation[k]] = columnWork[k];
    return norm(out);
  }

  /** The point at `radius` on the path from 0 to the Cauchy point and on to Newton's step. */
  dogleg(radius: number, out: Float64Array): void {
    const { newton, gradient, model, columnWork, rowWork } = this;
    const n = out.length;
    const slope = norm(gradient);
    if (slope === 0) {
      out.fill(0);
      return;
    }
    for (let j = 0; j < n; j++) columnWork[j] = (gradient[j] / slope) * model.units[j];
    for (let i = 0; i < rowWork.length; i++) {
      rowWork[i] = model.weights[i] * dot(model.jacobian, columnWork, n, i * n);
    }
    const cauchyLength = Math.min(slope / norm(rowWork) ** 2, radius);
    for (let j = 0; j < n; j++) out[j] = -cauchyLength * (gradient[j] / slope);
    if (cauchyLength === radius) return;

    const leg = copyTo(columnWork, newton);
    axpy(-1, out, leg);
    const legLength = norm(leg);
    const along = dot(out, leg) / legLength / radius;
    const distance = Math.sqrt(along * along + 1 - (cauchyLength / radius) ** 2) - along;
    axpy((distance * radius) / legLength, leg, out);
  }

  /** The best step of a length near `radius`, by bisection on the logarithm of the damping. */
  levenbergMarquardt(radius: number, out: Float64Array): void {
    let enough = Math.sqrt(norm(this.gradient) / radius);
    let tooLittle = LEAST_DAMPING * enough;
    for (let count = 0; count < MOST_BISECTIONS; count++) {
      const damping = Math.sqrt(enough) * Math.sqrt(tooLittle);
      const length = this.solveDamped(damping, out);
      if (length > radius) tooLittle = damping;
      else if (length < NEAR_RADIUS * radius) enough = damping;
      else return;
    }
    this.solveDamped(enough, out);
  }

  /** Broyden's update: the least change to the Jacobian that removes `misfit` along `step`. */
  update(step: Float64Array, misfit: Float64Array): void {
    const { model, columnWork, rowWork } = this;
    const n = step.length;
    const length = norm(step);
    for (let j = 0; j < n; j++) columnWork[j] = step[j] / length / model.units[j];
    for (let i = 0; i < misfit.length; i++) {
      axpy(misfit[i] / length, columnWork, model.jacobian, n, 0, i * n);
      rowWork[i] = (model.weights[i] * misfit[i]) / length;
    }
    model.isFresh = false;
    for (let j = 0; j < n; j++) columnWork[j] = step[j] / length;
    if (this.luState !== 'factored' || !this.lu?.update(rowWork, columnWork)) this.invalidate();
  }
}
