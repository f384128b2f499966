import { luInPlace, luSolveInPlace } from './lu.js';
import { axpy, dot } from './vectors.js';

/** Rounding errors grow with each update, and past this many a solve costs more than it saves. */
const MOST_UPDATES = 40;
/** An update that shrinks the determinant by more than this loses too many digits. */
const LEAST_DETERMINANT_RATIO = 1e-6;

/**
 * The LU factors of a square matrix that changes by rank-one terms. Each term is kept in product
 * form, by the Sherman-Morrison formula, so that it costs n² operations where new factors cost n³.
 */
export class UpdatedLu {
  /** The row-major matrix to factor. {@link factor} overwrites it. */
  readonly matrix: Float64Array;
  private readonly pivots: number[];
  /** For each update, z and v of its factor I - z vᵀ of the inverse. */
  private readonly terms: Float64Array;
  private count = 0;

  constructor(private readonly n: number) {
    this.matrix = new Float64Array(n * n);
    this.pivots = new Array<number>(n).fill(0);
    this.terms = new Float64Array(2 * n * MOST_UPDATES);
  }

  /** Factors `matrix`, and forgets the updates. Returns false unless all pivots pass `leastPivot`. */
  factor(leastPivot: number): boolean {
    const { matrix, n } = this;
    this.count = 0;
    if (!luInPlace(matrix, n, n, this.pivots)) return false;
    for (let k = 0; k < n; k++) if (Math.abs(matrix[k * n + k]) <= leastPivot) return false;
    return true;
  }

  /** Replaces `x` by the solution of A y = x. */
  solve(x: Float64Array): void {
    const { n, terms } = this;
    luSolveInPlace(this.matrix, n, n, this.pivots, x);
    for (let at = 0; at < 2 * n * this.count; at += 2 * n) {
      axpy(-dot(terms, x, n, at + n), terms, x, n, at);
    }
  }

  /**
   * Adds u vᵀ to A, and overwrites `u`. Returns false, with A as it was, if the sum is nearly
   * singular or the updates are too many; it must then be factored anew.
   */
  update(u: Float64Array, v: Float64Array): boolean {
    const { n, terms } = this;
    if (this.count === MOST_UPDATES) return false;
    this.solve(u);
    const determinantRatio = 1 + dot(v, u);
    if (!(Math.abs(determinantRatio) > LEAST_DETERMINANT_RATIO)) return false;
    const at = 2 * n * this.count++;
    for (let j = 0; j < n; j++) {
      terms[at + j] = u[j] / determinantRatio;
      terms[at + n + j] = v[j];
    }
    return true;
  }
}
