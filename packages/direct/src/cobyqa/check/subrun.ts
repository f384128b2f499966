// The check of a candidate, and Nelder-Mead, know only one function and a box. A subrun shows them
// such a function, which is made of the objective and the constraints, and keeps a best point for it.

import { copyTo, Incumbent, type Steps } from '@optim/core/internal';
import type { Context } from '../../context.js';
import type { Problem, Sample } from '../problem.js';

export class Subrun {
  /** The context to give them. */
  readonly context: Context;
  /** The point where the function is least. */
  best: Sample;
  private readonly problem: Problem;
  private readonly f: (sample: Sample) => number;
  private readonly incumbent: Incumbent<Float64Array>;

  /** `f` is the function at a good point. */
  constructor(problem: Problem, f: (sample: Sample) => number, start: Sample) {
    const { run } = problem.context;
    const incumbent = new Incumbent(start.x.slice(), copyTo);
    this.problem = problem;
    this.f = f;
    this.incumbent = incumbent;
    this.best = start;
    this.context = {
      ...problem.context,
      run: { ...run, incumbent, finishIteration: () => run.finishIteration() },
    };
    this.offer(start);
  }

  /** The least value of the function. */
  get value(): number {
    return this.incumbent.value;
  }

  /** The function at `sample`, which becomes the best if it is. */
  offer(sample: Sample): number {
    const value = sample.value < Infinity ? this.f(sample) : Infinity;
    const score = { value, violation: 0, reported: value };
    if (this.incumbent.isBeatenBy(score)) {
      this.incumbent.replace(sample.x, score);
      this.best = sample;
    }
    return value;
  }

  /** Runs `steps` on the function. Gives their result; or nothing, as soon as `isOver`. */
  *follow<R>(
    steps: { next(value: number): IteratorResult<YieldOf<Steps>, R> },
    isOver: () => boolean,
  ): Steps<R | undefined> {
    let value = NaN;
    for (;;) {
      const next = steps.next(value);
      if (next.done) return next.value;
      const request = next.value;
      if ('points' in request && request.scores) {
        // These are the method's own, and it wants the problem's values.
        yield request;
        for (const [k, x] of request.points.entries())
          this.offer({ ...request.scores[k], x } as Sample);
      } else {
        const points = 'points' in request ? request.points : [request];
        const samples = yield* this.problem.evaluate(points);
        samples.forEach((sample, k) => {
          value = this.offer(sample);
          points[k].set(sample.x);
          if ('points' in request) request.values[k] = value;
        });
      }
      if (isOver()) return undefined;
    }
  }
}

type YieldOf<G> = G extends Generator<infer Y> ? Y : never;
