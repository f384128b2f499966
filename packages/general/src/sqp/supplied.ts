// The derivatives that come with the constraints: coefficients, gradients and Jacobians.

import { OptimError, type Vector } from '@optim/core';
import {
  type Constraints,
  checkList,
  type FreeVariables,
  readReturned,
  type Span,
} from '@optim/core/internal';
import { termSize } from './program.js';

export class SuppliedDerivatives<X> {
  /** The rows that have no derivatives. */
  readonly lackingRows: number[] = [];
  /** Whether any come from a function of the caller's. */
  readonly hasFunctions: boolean;
  /** For each row that has derivatives, the size of its terms in the fixed variables. */
  readonly fixedTerms: Float64Array;
  /** The size of each fixed variable, and 0 for each free one. */
  private readonly fixedSizes: Float64Array;
  /** Each with what messages call its derivative. */
  private readonly spans: readonly (Span<X> & { name: string })[];
  /** One entry for each of the caller's variables, the fixed ones too. */
  private readonly fullRow: Float64Array;

  /** The `constraints` must have been evaluated once. */
  constructor(
    constraints: Constraints<X>,
    private readonly variables: FreeVariables<X>,
  ) {
    this.spans = (constraints.spans ?? []).map(({ block, first, count, isList }) => {
      const { given, path } = block;
      if (given.gradient && count > 1)
        throw new OptimError(
          'invalid-option',
          `${path} is a list, so its derivative must be called jacobian.`,
        );
      return {
        block,
        first,
        count,
        isList,
        name: `${path}.${given.gradient ? 'gradient' : 'jacobian'}(x)`,
      };
    });
    this.fullRow = new Float64Array(variables.total);
    this.hasFunctions = this.spans.some(
      ({ block }) => block.given.gradient || block.given.jacobian,
    );
    this.fixedSizes = Float64Array.from(variables.copy(variables.start) as Vector, Math.abs);
    for (const j of variables.indices) this.fixedSizes[j] = 0;
    this.fixedTerms = new Float64Array(constraints.lower.length);
    for (const { block, first, count } of this.spans) {
      if (block.coefficients) this.noteFixedTerms(block.coefficients, first);
      if (block.coefficients || block.given.gradient || block.given.jacobian) continue;
      for (let i = first; i < first + count; i++) this.lackingRows.push(i);
    }
  }

  /** Writes the rows that have derivatives at `x`, and leaves the others. */
  fillJacobian(x: Float64Array, jacobian: Float64Array): void {
    const { variables } = this;
    for (const { block, first, count, name } of this.spans) {
      const { given, coefficients } = block;
      if (coefficients) this.copyFree(coefficients, jacobian, first);
      else if (given.gradient)
        this.readConstraintRow(name, given.gradient(variables.argument(x)), jacobian, first);
      else if (given.jacobian) {
        const rows = given.jacobian(variables.argument(x));
        checkList(name, rows, count, 'invalid-return');
        for (let i = 0; i < count; i++)
          this.readConstraintRow(`${name}[${i}]`, rows[i], jacobian, first + i);
      }
    }
  }

  /**
   * Checks the derivatives that a function `returned`, and writes those of the free variables to
   * row `i`.
   */
  readRow(name: string, returned: unknown, matrix: Float64Array, i: number): void {
    const n = this.variables.indices.length;
    if (n === this.fullRow.length) {
      readReturned(name, returned, matrix, n, i * n);
      return;
    }
    readReturned(name, returned, this.fullRow);
    this.copyFree(this.fullRow, matrix, i);
  }

  private readConstraintRow(
    name: string,
    returned: unknown,
    jacobian: Float64Array,
    i: number,
  ): void {
    this.readRow(name, returned, jacobian, i);
    if (this.variables.indices.length < this.fullRow.length) this.noteFixedTerms(this.fullRow, i);
  }

  private noteFixedTerms(row: Float64Array, i: number): void {
    const size = termSize(row, 0, this.fixedSizes);
    this.fixedTerms[i] = Number.isFinite(size) ? size : 0;
  }

  private copyFree(row: Float64Array, matrix: Float64Array, i: number): void {
    const { indices } = this.variables;
    for (let j = 0; j < indices.length; j++) matrix[i * indices.length + j] = row[indices[j]];
  }
}
