// The Hessian's block of the variables that no bound holds. Where those are few, as in a portfolio
// of a few assets out of many, factoring the block is cheaper than keeping the bounds as constraints.

import { allocate } from '@optim/core/internal';
import { choleskyInPlace, choleskySolveInPlace } from '@optim/linalg/internal';

export class FreeBlock {
  private free: readonly number[] = [];
  private readonly factor: Float64Array;
  private readonly packed: Float64Array;

  constructor(private readonly n: number) {
    [this.factor, this.packed] = allocate(n * n, n);
  }

  /** Factors the rows and columns `free` of `hessian`. Returns false unless they are definite. */
  factorize(hessian: Float64Array, free: readonly number[]): boolean {
    const size = free.length;
    this.free = free;
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++)
        this.factor[i * size + j] = hessian[free[i] * this.n + free[j]];
    }
    return choleskyInPlace(this.factor, size, size);
  }

  /** Solves for the n entries of `from` that begin at `fromAt`. In `to`, held variables get 0. */
  solve(from: Float64Array, fromAt: number, to: Float64Array, toAt: number): void {
    const { free, packed } = this;
    const size = free.length;
    for (let i = 0; i < size; i++) packed[i] = from[fromAt + free[i]];
    choleskySolveInPlace(this.factor, size, size, packed);
    to.fill(0, toAt, toAt + this.n);
    for (let i = 0; i < size; i++) to[toAt + free[i]] = packed[i];
  }
}
