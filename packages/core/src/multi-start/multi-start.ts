import { fail, isOptimError, OptimError } from '../error.js';
import { createRandom } from '../random.js';
import { clampTo, readBounds } from '../run/box.js';
import { aCount, aFunction, anInteger, checkArgument, checkOptions } from '../run/options.js';
import { readReturned, readVector, toArray } from '../run/vectors.js';
import type { Bounds, Result, Vector } from '../types.js';
import { type MultiStartResult, runSequence, type SequenceOptions } from './sequence.js';
import { drawStarts } from './starts.js';

/** Where {@link multiStart} starts its runs. */
export interface MultiStartOptions {
  /** How many runs to make, the caller's start included; or the points to run after that start. */
  starts: number | readonly Vector[];
  /** Seeds the drawn starts. 0 by default. */
  seed?: number | undefined;
  /** Draws start number `index` (from 1), given seeded uniform numbers between 0 and 1. */
  sample?: ((random: () => number, index: number) => Vector) | undefined;
}

/** What a problem's functions did during a run. */
interface Watch {
  evaluations: number;
  threw: boolean;
}

/** `problem`, with its functions reporting to `watch`. */
function watched<P>(problem: P, watch: Watch): P {
  const wrap = (f: (...input: unknown[]) => unknown, counts: boolean) => {
    const wrapped = (...input: unknown[]) => {
      if (counts) watch.evaluations++;
      watch.threw = true;
      const output = f.apply(problem, input);
      watch.threw = false;
      return output;
    };
    // Solvers tell from the number of parameters whether a function fills an array.
    return Object.defineProperty(wrapped, 'length', { value: f.length });
  };
  if (typeof problem === 'function') return wrap(problem as () => unknown, true) as P;
  const source = problem as Record<string, unknown>;
  const copy = { ...source };
  for (const key of ['target', 'weights', 'value', 'valueAndGradient', 'gradient', 'jacobian']) {
    const member = source[key];
    if (member === undefined) continue;
    const isFunction = typeof member === 'function';
    copy[key] = isFunction ? wrap(member as () => unknown, key.startsWith('value')) : member;
  }
  return copy as P;
}

function checkSettings(settings: MultiStartOptions): void {
  const expected = 'a whole number, 1 or more, or an array of points';
  const isStarts = (value: unknown): boolean => Array.isArray(value) || aCount(1)[1](value);
  checkOptions(settings, [{ starts: [expected, isStarts], seed: anInteger, sample: aFunction }]);
  if (settings.starts === undefined) fail('invalid-option', 'options.starts', expected, undefined);
  if (settings.sample && typeof settings.starts !== 'number') {
    throw new OptimError('invalid-option', 'options.sample needs options.starts to be a count.');
  }
}

/** The starts that follow the caller's. */
function furtherStarts(
  { starts, seed, sample }: MultiStartOptions,
  start: Vector,
  bounds: Bounds = {},
): Float64Array[] {
  const centre = readVector('start', start);
  const n = centre.length;
  if (typeof starts !== 'number') return starts.map((x, k) => readVector(`starts[${k}]`, x, n));
  const random = createRandom(seed);
  if (sample) {
    return Array.from({ length: starts - 1 }, (_, k) => {
      const point = new Float64Array(n);
      readReturned('sample()', sample(random, k + 1), point);
      return point;
    });
  }
  const box = readBounds(bounds, n);
  clampTo(centre, box);
  return drawStarts(starts - 1, centre, box, random);
}

/**
 * Wraps a solver so that it runs from several starts, and returns the best result with all the
 * others in `optima`. The caller's start runs first. The others fill the bounds evenly or, without
 * bounds, scatter around it; one where the function is not finite is passed over.
 *
 * Limits and counts cover all the runs together. If a limit leaves starts untried, that limit is
 * the status.
 *
 * @example
 * ```ts
 * const search = multiStart(nelderMead, { starts: 20 });
 * const { x, optima } = search(f, [0, 0], { bounds: { lower: -5, upper: 5 } });
 * ```
 */
export function multiStart<P, S extends Vector, O, R extends Result<unknown, string>>(
  optimizer: (problem: P, start: S, options?: O) => R,
  settings: MultiStartOptions,
): (problem: P, start: S, options?: O) => MultiStartResult<R> {
  checkArgument('optimizer', optimizer, aFunction);
  checkSettings(settings);
  return (problem, start, options) => {
    const others = furtherStarts(settings, start, (options as { bounds?: Bounds })?.bounds);

    function launch(index: number, left: SequenceOptions): R | number {
      if (!index) return optimizer(problem, start, left as O);
      const point = others[index - 1];
      if (!point.every(Number.isFinite)) return 0;
      const from: Vector = Array.isArray(start) ? toArray(point) : point;
      const watch = { evaluations: 0, threw: false };
      try {
        const result = optimizer(watched(problem, watch), from as S, left as O);
        return result.status === 'non-finite' ? result.evaluations : result;
      } catch (error) {
        // The same error out of the caller's function, from a nested solve, is not ours to drop.
        if (watch.threw || !isOptimError(error) || error.code !== 'non-finite-start') throw error;
        return watch.evaluations;
      }
    }
    return runSequence(others.length + 1, launch, options as SequenceOptions);
  };
}
