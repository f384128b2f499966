import { allocate } from '@optim/core/internal';

/** `count` vectors of `n` zeros. Short ones share a buffer, which is far cheaper than one each. */
export function createVectors(count: number, n: number): Float64Array[] {
  return allocate(...new Array<number>(count).fill(n));
}
