// Calls to the functions of a block. Their arguments are a few arrays, one of each length, that all
// blocks share.

import { OptimError } from '@optim/core';
import { fail, readReturned } from '@optim/core/internal';
import { type Layout, nameOf } from './blocks.js';
import { createGuarded, findOverrun, type Guarded, UNSET } from './guarded.js';

type FunctionName = 'residuals' | 'jacobian';

/** An arrow function whose body is an assignment returns a number, and `out.fill(0)` returns `out`. */
const isAnswer = (returned: unknown, out: Float64Array): boolean =>
  returned !== undefined && typeof returned !== 'number' && returned !== out;

/** Takes the list that a function returned instead of filling `out`, and rejects all else. */
function takeReturned(name: string, returned: unknown, out: Float64Array): void {
  const hasRows = Array.isArray(returned) && Array.isArray(returned[0]);
  readReturned(`${name}(v)`, hasRows ? returned.flat() : returned, out);
}

export class BlockCalls {
  /** By their length. */
  private readonly inputs: Float64Array[] = [];
  private readonly outputs: Float64Array[] = [];
  private readonly guarded: Guarded[] = [];

  constructor(private readonly layout: Layout) {}

  /** The block's variables at `x`, as its `v`. */
  gather(block: number, x: Float64Array): Float64Array {
    const { listStart, list } = this.layout;
    const first = listStart[block];
    const width = listStart[block + 1] - first;
    this.inputs[width] ??= new Float64Array(width);
    const v = this.inputs[width];
    for (let k = 0; k < width; k++) v[k] = x[list[first + k]];
    return v;
  }

  /** The block's `size` residuals, valid until the next call. */
  residuals(block: number, v: Float64Array, size: number): Float64Array {
    const out = this.zeros(size);
    const returned: unknown = this.layout.blocks[block].residuals(v, out);
    if (isAnswer(returned, out)) {
      takeReturned(`${nameOf(block)}.residuals`, returned, out);
    }
    return out;
  }

  /** The block's `size` rows of derivatives, valid until the next call. It must have a Jacobian. */
  jacobian(block: number, v: Float64Array, size: number): Float64Array {
    const out = this.zeros(size * v.length);
    const returned: unknown = this.layout.blocks[block].jacobian?.(v, out);
    if (isAnswer(returned, out)) {
      takeReturned(`${nameOf(block)}.jacobian`, returned, out);
    }
    return out;
  }

  /** `residuals` at the start. It throws unless just `size` are written, and all are finite. */
  firstResiduals(block: number, v: Float64Array, size: number): Float64Array {
    const out = this.callGuarded(block, 'residuals', v, size, UNSET);
    for (let i = 0; i < size; i++) {
      if (out[i] !== UNSET && Number.isFinite(out[i])) continue;
      const name = `${nameOf(block)}.residuals: out[${i}]`;
      if (out[i] !== UNSET) fail('non-finite-start', name, 'finite at the start', out[i]);
      fail('invalid-return', name, `written, even if 0, since size is ${size}`, undefined);
    }
    return out;
  }

  /** `jacobian` at the start. It throws if too many derivatives are written. */
  firstJacobian(block: number, v: Float64Array, size: number): Float64Array {
    return this.callGuarded(block, 'jacobian', v, size * v.length, 0);
  }

  private zeros(length: number): Float64Array {
    this.outputs[length] ??= new Float64Array(length);
    const out = this.outputs[length];
    // For so few entries, a loop beats `fill`.
    for (let k = 0; k < length; k++) out[k] = 0;
    return out;
  }

  private callGuarded(
    block: number,
    which: FunctionName,
    v: Float64Array,
    length: number,
    initial: number,
  ): Float64Array {
    this.guarded[length] ??= createGuarded(length);
    const out = this.guarded[length];
    const { exact } = out;
    for (let k = 0; k < length; k++) exact[k] = initial;
    const given = this.layout.blocks[block];
    const returned: unknown =
      which === 'residuals' ? given.residuals(v, out) : given.jacobian?.(v, out);
    const overrun = findOverrun(out);
    if (overrun >= 0) {
      const room = which === 'residuals' ? 'size' : 'size * variables.length';
      const message = `${nameOf(block)}.${which} wrote out[${overrun}], but ${room} is ${length}.`;
      throw new OptimError('dimension-mismatch', message);
    }
    if (isAnswer(returned, out)) {
      takeReturned(`${nameOf(block)}.${which}`, returned, exact);
    }
    return exact;
  }
}
