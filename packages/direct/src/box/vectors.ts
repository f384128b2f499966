import { allocate } from '@optim/core/internal';

/** `allocate` takes its lengths as arguments, and a call can have only so many. */
const MOST_AT_ONCE = 4096;

/** `count` vectors of `n` zeros. Short ones share a buffer, which is far cheaper than one each. */
export function createVectors(count: number, n: number): Float64Array[] {
  const vectors: Float64Array[] = [];
  while (vectors.length < count) {
    const lengths = new Array<number>(Math.min(count - vectors.length, MOST_AT_ONCE)).fill(n);
    vectors.push(...allocate(...lengths));
  }
  return vectors;
}
