import { OptimError, type Vector } from '@optim/core';
import {
  aCount,
  checkOptions,
  fail,
  isNumber,
  type Rule,
  readVector,
  toArray,
} from '@optim/core/internal';
import { overflow } from '../checks.js';
import { checkSparse, type SparseMatrix } from '../sparse/matrix.js';
import { analyze } from './analysis.js';
import { MAX_NONZEROS } from './factor.js';
import type { Pattern } from './graph.js';
import { Ldl } from './ldl.js';
import { Refinement } from './refinement.js';
import { lowerTriangle, readSymmetric } from './triangle.js';

/** The options of {@link sparseLdl}. */
export interface SparseLdlOptions {
  /**
   * Moves each diagonal entry away from 0 by this share of its size before factoring, and replaces
   * pivots that are still lost to rounding. Refinement undoes both. With about `1e-10`, a
   * semidefinite system that has solutions gives one of them. By default 0: such a matrix throws.
   */
  regularization?: number | undefined;
  /** A factor with more entries is refused before it is allocated. By default, and at most, 2e8. */
  maxNonzeros?: number | undefined;
}

/** A factored sparse symmetric matrix `a`. */
export interface SparseLdl {
  /** The entries of L, with its diagonal. */
  readonly nonzeros: number;
  /**
   * The `x` with `a x = b`, as the same kind of vector, refined against `a`. Throws
   * `'singular-matrix'` if no `x` is found that meets the equations.
   */
  solve<B extends Vector>(b: B): B extends Float64Array ? Float64Array : number[];
  /**
   * Factors `a` in place of the matrix before, with the same ordering and memory. It may have
   * entries only on its diagonal and where the first matrix had them.
   */
  refactor(a: SparseMatrix): void;
}

/** What stands in for a zero on the diagonal, as a share of the pivot that its row would get last. */
const ZERO_PIVOT = 1e-8;
/** Refinement aims at this residual, as a share of the sizes of a row's terms. */
const AIM = 4e-16;
/** A solution that misses by a larger share is no solution. */
const MOST_RESIDUAL = 1e-10;
/** After regularization, a huge `x` could meet that with a residual as large as this share of `b`. */
const MOST_OF_RIGHT_SIDE = 1e-6;
/** Each round of refinement starts from the true residual, and from new sizes of the terms. */
const ROUNDS = 3;

class Factorization {
  readonly nonzeros: number;
  readonly #pattern: Pattern;
  readonly #ldl: Ldl;
  readonly #refinement: Refinement;
  readonly #regularization: number;
  /** The size of each row's pivot, roughly. Its root is the row's unit. */
  readonly #scale: Float64Array;
  readonly #b: Float64Array;
  readonly #x: Float64Array;
  #state: 'unusable' | 'exact' | 'regularized' = 'unusable';

  constructor(
    a: SparseMatrix,
    { regularization = 0, maxNonzeros = MAX_NONZEROS }: SparseLdlOptions,
  ) {
    this.#pattern = lowerTriangle(a);
    const ldl = new Ldl(analyze(this.#pattern), Math.min(maxNonzeros, MAX_NONZEROS));
    this.nonzeros = ldl.nonzeros;
    this.#ldl = ldl;
    this.#refinement = new Refinement(ldl);
    this.#regularization = regularization;
    this.#scale = ldl.arena.floats(ldl.size);
    this.#b = ldl.arena.floats(ldl.size);
    this.#x = ldl.arena.floats(ldl.size);
  }

  factor(a: SparseMatrix): void {
    const ldl = this.#ldl;
    const { diagonal, size } = ldl;
    this.#state = 'unusable';
    readSymmetric(a, this.#pattern, ldl.entries, diagonal);
    const regularized = this.#x;
    let isRegularized = this.#regularization > 0;
    for (let j = 0; j < size; j++) {
      regularized[j] = diagonal[j] * (1 + this.#regularization);
      this.#scale[j] = Math.abs(diagonal[j]);
      if (diagonal[j]) continue;
      let pivot = 0;
      for (let k = a.columnStart[j]; k < a.columnStart[j + 1]; k++) {
        const other = diagonal[a.rowIndex[k]];
        if (other) pivot -= (a.values[k] / other) * a.values[k];
      }
      this.#scale[j] = Math.abs(pivot) || 1;
      regularized[j] = Math.max(ZERO_PIVOT, this.#regularization) * (pivot || 1);
      isRegularized = true;
    }
    ldl.setSigns((j) => (regularized[j] < 0 ? -1 : 1));
    ldl.factor(regularized);
    if (ldl.firstReplaced >= 0 && !this.#regularization) {
      throw new OptimError(
        'not-positive-definite',
        `a must be definite or quasi-definite, but the pivot of row ${ldl.firstReplaced} is lost ` +
          'to rounding or lacks the sign of its diagonal entry. For a semidefinite matrix pass ' +
          'regularization; for any other, use sparseLu.',
      );
    }
    this.#state = isRegularized ? 'regularized' : 'exact';
  }

  solve(given: Vector): Vector {
    const [b, x] = [this.#b, this.#x];
    b.set(readVector('b', given, b.length));
    if (this.#state === 'unusable') {
      throw new OptimError('invalid-state', 'The last refactor threw, so there is no factor.');
    }
    this.#ldl.solve(b, x);
    if (!x.every(Number.isFinite)) throw overflow('The solution');
    if (b.some(Boolean)) this.#refine();
    return Array.isArray(given) ? toArray(x) : x.slice();
  }

  #refine(): void {
    let residual = Infinity;
    for (let round = 0; round < ROUNDS; round++) {
      const before = residual;
      this.#weighRows();
      residual = this.#refinement.refine(this.#b, this.#x, AIM);
      if (residual < 10 * AIM || residual > before / 2) break;
    }
    if (residual <= MOST_RESIDUAL) return;
    throw new OptimError(
      'singular-matrix',
      'No x was found with a x = b: a is singular, or neither definite nor quasi-definite.',
    );
  }

  /** Weighs each row by the largest terms that it could have, in units that equilibrate `a`. */
  #weighRows(): void {
    const [b, x, scale] = [this.#b, this.#x, this.#scale];
    let rightSide = 0;
    let terms = 0;
    for (let j = 0; j < b.length; j++) {
      rightSide = Math.max(rightSide, Math.abs(b[j]) / Math.sqrt(scale[j]));
      terms = Math.max(terms, Math.abs(x[j]) * Math.sqrt(scale[j]));
    }
    if (this.#state === 'regularized') {
      terms = Math.min(terms, (rightSide * MOST_OF_RIGHT_SIDE) / MOST_RESIDUAL);
    }
    const { weights } = this.#refinement;
    for (let j = 0; j < b.length; j++) weights[j] = 1 / (Math.sqrt(scale[j]) * (rightSide + terms));
  }
}

function checkShape(a: SparseMatrix, size = a?.rows): void {
  checkSparse('a', a);
  if (a.rows !== size) fail('dimension-mismatch', 'a.rows', `${size}, as before`, a.rows);
  if (a.columns !== size) fail('dimension-mismatch', 'a.columns', `a.rows (${size})`, a.columns);
}

/**
 * Factors a sparse symmetric matrix as L D L', in an order that keeps L sparse. `a` holds both
 * triangles. It must be definite, or quasi-definite: `[[H, A'], [A, -G]]` in any order of the rows,
 * with H and G positive definite. G may also be 0, as in a system with equality constraints.
 *
 * @throws `OptimError` with the code `'not-positive-definite'` if `a` is none of these, and
 * `'too-large'` if L would not fit in memory.
 * @example
 * ```ts
 * const a = sparseMatrix(2, 2, [[0, 0, 4], [0, 1, 2], [1, 0, 2], [1, 1, 10]]);
 * sparseLdl(a).solve([6, 12]); // [1, 1]
 * ```
 */
export function sparseLdl(a: SparseMatrix, options: SparseLdlOptions = {}): SparseLdl {
  checkShape(a);
  const aShare: Rule = [
    'at least 0 and below 1',
    (value) => isNumber(value) && value >= 0 && value < 1,
  ];
  checkOptions(options, [{ regularization: aShare, maxNonzeros: aCount(0) }]);
  const size = a.rows;
  const factorization = new Factorization(a, options);
  factorization.factor(a);
  return {
    nonzeros: factorization.nonzeros,
    solve: ((b: Vector) => factorization.solve(b)) as SparseLdl['solve'],
    refactor(next) {
      checkShape(next, size);
      factorization.factor(next);
    },
  };
}
