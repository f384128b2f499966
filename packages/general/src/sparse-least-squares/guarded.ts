// A typed array ignores a write past its end. A block whose `size` is too small would so lose
// residuals without a word, and the run converge on another problem's answer. So the first call of
// each function gets an array that has spare room behind it, and otherwise acts as a plain one.

/** An array that reports the length of `exact`, and lends all its methods from it. */
export interface Guarded extends Float64Array {
  exact: Float64Array;
  spare: Float64Array;
}

/** Marks an entry that has not been written. It adds up as 0 does. */
export const UNSET = Number.MIN_VALUE;
/** Writes are noticed up to this far past the end. */
const SPARE = 4;

/** Made once, so that the caller's functions see a single further kind of array. */
let prototype: object | undefined;

/** `set` would throw by itself if given too many, but could not say which block did. */
function setOrMark(this: Guarded, values: ArrayLike<number>, offset = 0): void {
  if (offset + values.length > this.exact.length) this.spare[0] = 0;
  else this.exact.set(values, offset);
}

function createPrototype(): object {
  const created = Object.create(Float64Array.prototype);
  for (const key of Reflect.ownKeys(Object.getPrototypeOf(Float64Array.prototype))) {
    if (key === 'constructor' || key === 'set') continue;
    Object.defineProperty(created, key, {
      get(this: Guarded) {
        const member = Reflect.get(this.exact, key);
        return typeof member === 'function' ? member.bind(this.exact) : member;
      },
    });
  }
  Object.defineProperty(created, 'set', { value: setOrMark });
  return created;
}

export function createGuarded(length: number): Guarded {
  const whole = new Float64Array(length + SPARE);
  const exact = whole.subarray(0, length);
  const spare = whole.subarray(length).fill(UNSET);
  prototype ??= createPrototype();
  return Object.assign(Object.setPrototypeOf(whole, prototype), { exact, spare });
}

/** The first index past the end that has been written, or -1. */
export function findOverrun({ exact, spare }: Guarded): number {
  for (let k = 0; k < SPARE; k++) if (spare[k] !== UNSET) return exact.length + k;
  return -1;
}
