// The linear model of the residuals at the current point, |e - J p|². One orthogonal pass over the
// rows reduces it to |z - R p|² plus a constant, with R square. Every step, bound and damping is
// then worked out on R alone, at a cost that does not depend on the number of rows.

import { callJacobian, copyTo, Differences, fail } from '@optim/core/internal';
import { axpy, compressRows, dot, norm } from '@optim/linalg/internal';
import {
  CENTRAL_RESOLUTION,
  EXACT_RESOLUTION,
  FORWARD_RESOLUTION,
  type LinearModel,
} from './linear-model.js';
import type { Loss } from './loss.js';
import type { SumOfSquares } from './sum-of-squares.js';

/** Under a robust loss, the scale of each row and the residuals that go with it. */
interface RobustRows {
  loss: Loss;
  rowScale: Float64Array;
  residuals: Float64Array;
}

export class Linearization implements LinearModel {
  readonly n: number;
  /** Where the model was made. */
  readonly point: Float64Array;
  /** [R | z], row-major, n by n + 1. */
  readonly system: Float64Array;
  readonly norms: Float64Array;
  readonly descent: Float64Array;
  resolution = 0;
  centralResolution = CENTRAL_RESOLUTION;
  isTruncated = false;
  isBlocked = false;
  isPrecise: boolean;
  curvatureFloor = 1;
  private readonly problem: SumOfSquares;
  private readonly jacobian: Float64Array;
  private readonly work: Float64Array;
  private readonly robust: RobustRows | undefined;
  private differences: Differences | undefined = undefined;
  /** What `jacobian` holds: derivatives of the model, or differences of the residuals. */
  private source: 'model' | 'differences' | undefined = undefined;
  /** Entry (i, j) of `jacobian` is at `i * rowStride + j * columnStride`. */
  private rowStride = 1;
  private columnStride = 1;

  constructor(problem: SumOfSquares) {
    const { rows, loss, workspace } = problem;
    const n = problem.variables.start.length;
    this.problem = problem;
    this.n = n;
    this.point = new Float64Array(n);
    this.isPrecise = problem.model?.jacobian !== undefined;
    this.norms = new Float64Array(n);
    this.descent = new Float64Array(n);
    this.system = workspace.system;
    this.jacobian = workspace.jacobian;
    this.work = workspace.compression;
    this.robust = loss && {
      loss,
      rowScale: new Float64Array(rows),
      residuals: new Float64Array(rows),
    };
  }

  update(): boolean {
    if (this.problem.model?.jacobian) {
      if (this.takeSupplied()) return true;
      if (this.isAtStart()) this.rejectSupplied();
    }
    return this.takeDifferences();
  }

  restartDifferences(noise = 0): void {
    this.differences?.fitToNoise(noise);
  }

  private isAtStart(): boolean {
    const { current, variables, hasEnded } = this.problem;
    return !hasEnded && current.x.every((entry, j) => entry === variables.start[j]);
  }

  private takeSupplied(): boolean {
    const { problem, jacobian, n } = this;
    const { model, rows, variables } = problem;
    const x = variables.argument(problem.current.x);
    if (model?.columnMajor) model.jacobian?.(x, jacobian);
    else if (model) callJacobian(model, x, jacobian, rows);
    this.source = 'model';
    this.isBlocked = false;
    this.rowStride = model?.columnMajor ? 1 : n;
    this.columnStride = model?.columnMajor ? rows : 1;
    for (let j = 0; j < n; j++) if (variables.isFixed(j)) this.clearColumn(j);
    problem.whiten?.(jacobian, n, this.rowStride, this.columnStride);
    return this.reduce(EXACT_RESOLUTION);
  }

  private rejectSupplied(): void {
    const at = this.jacobian.findIndex((entry) => !Number.isFinite(entry));
    if (at < 0) return;
    const i = Math.floor(at / this.rowStride) % this.problem.rows;
    const j = Math.floor(at / this.columnStride) % this.n;
    fail('non-finite-start', `jacobian[${i}][${j}]`, 'finite at the start', this.jacobian[at]);
  }

  private takeDifferences(): boolean {
    const { problem, jacobian, n } = this;
    const { rows, current, variables } = problem;
    const resolution = this.isPrecise ? this.centralResolution : FORWARD_RESOLUTION;
    // A limit may cut the differences short, and leave `jacobian` half written.
    this.source = undefined;
    this.differences ??= new Differences((x, out) => problem.probe(x, out), rows, variables.box);
    this.differences.jacobian(
      current.x,
      current.weighted,
      jacobian,
      this.isPrecise,
      problem.targetSize,
    );
    this.source = 'differences';
    this.isBlocked = false;
    this.rowStride = 1;
    this.columnStride = rows;
    if (this.reduce(resolution)) return true;

    // The other variables may lead away from the wall, so those that are hemmed in wait.
    for (let j = 0; j < n; j++) {
      if (!Number.isFinite(norm(jacobian, rows, j * rows))) this.clearColumn(j);
    }
    this.isBlocked = true;
    const canMove = this.reduce(resolution) && this.norms.some((length) => length > 0);
    if (!canMove && this.isAtStart()) {
      fail('non-finite-start', 'The residuals', 'finite beside the start too', NaN);
    }
    return canMove;
  }

  private clearColumn(j: number): void {
    const { jacobian, rowStride, columnStride } = this;
    for (let i = 0; i < this.problem.rows; i++) jacobian[i * rowStride + j * columnStride] = 0;
  }

  /** Turns the Jacobian into `system`, `norms` and `descent`. Returns whether they are finite. */
  reduce(resolution = this.resolution): boolean {
    const { problem, n, system, norms, descent, jacobian, rowStride, columnStride } = this;
    const { robust } = this;
    const { rows } = problem;
    if (this.source === undefined) return false;
    copyTo(this.point, problem.current.x);
    if (robust) this.reweigh(robust);
    const rhs = robust?.residuals ?? problem.current.weighted;
    const rowScale = robust?.rowScale;
    compressRows(jacobian, rows, n, rowStride, columnStride, rhs, rowScale, system, this.work);
    // The residuals fall where the model rises.
    if (this.source === 'differences') for (let i = 0; i < n; i++) system[i * (n + 1) + n] *= -1;
    for (let j = 0; j < n; j++) {
      norms[j] = norm(system, j + 1, j, n + 1);
      descent[j] = 0;
      for (let i = 0; i <= j; i++) descent[j] += system[i * (n + 1) + j] * system[i * (n + 1) + n];
    }
    const isSound = norms.every(Number.isFinite);
    this.resolution = isSound ? resolution : 0;
    return isSound;
  }

  /**
   * Scales the rows so that the model has the gradient of the robust cost, and a curvature between
   * its true one (fast near the end) and that of plain reweighting (safe).
   */
  private reweigh({ loss, rowScale, residuals }: RobustRows): void {
    const { weighted } = this.problem.current;
    for (let i = 0; i < weighted.length; i++) {
      const r = weighted[i];
      const weight = loss.weight(r);
      const curvature = Math.max(loss.curvature?.(r) ?? weight, this.curvatureFloor * weight);
      rowScale[i] = Math.sqrt(curvature);
      residuals[i] = curvature > 0 ? (r * weight) / curvature : 0;
    }
  }

  /** Writes Jᵀ(`residuals` - (e - J `step`)): the pull of what the model missed about a step. */
  missed(step: Float64Array, residuals: Float64Array, out: Float64Array): void {
    const { n, jacobian, rowStride, columnStride } = this;
    const sign = this.source === 'model' ? 1 : -1;
    this.descentAfter(step, out);
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let i = 0, at = j * columnStride; i < residuals.length; i++, at += rowStride) {
        sum += jacobian[at] * residuals[i];
      }
      out[j] = sign * sum - out[j];
    }
  }

  /** Writes the model's direction of steepest descent at the end of `step`: Jᵀ(e - J `step`). */
  descentAfter(step: Float64Array, out: Float64Array): void {
    const { n, system } = this;
    for (let j = 0; j < n; j++) out[j] = this.descent[j];
    for (let i = 0, row = 0; i < n; i++, row += n + 1) {
      axpy(-dot(system, step, n - i, row + i, i), system, out, n - i, row + i, i);
    }
  }

  sizeOfTerms(): number {
    const { problem, norms } = this;
    const { x } = problem.current;
    let terms = problem.targetSize / Math.sqrt(problem.rows);
    for (let j = 0; j < x.length; j++) terms += Math.abs(x[j]) * norms[j];
    return terms;
  }

  predictedDecrease(step: Float64Array): number {
    const { n, system } = this;
    let decrease = 0;
    for (let i = 0, row = 0; i < n; i++, row += n + 1) {
      const change = dot(system, step, n - i, row + i, i);
      decrease += change * (2 * system[row + n] - change);
    }
    return decrease;
  }
}
