// The check of a candidate, and Nelder-Mead, know only one function and a box. A subrun shows them
// such a function, which is made of the objective and the constraints, and keeps a best point for it.

import { type Batch, copyTo, Incumbent, type Steps } from '@optim/core/internal';
import type { Turn } from '../../candidate/turns.js';
import type { Context } from '../../context.js';
import { nelderMeadTurns } from '../../polytope/nelder-mead.js';
import type { Problem, Sample } from '../problem.js';

/** The first edges of a simplex, as a share of the first radius. */
const EDGE_SHARE = 0.25;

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
      run: {
        incumbent,
        budget: run.budget,
        termination: undefined,
        finishIteration: () => run.finishIteration(),
        adopt: (point, score) => incumbent.replace(point, score),
        resizeConstraints: (terms) => run.resizeConstraints(terms),
      },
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

  /** Turns of Nelder-Mead on the function, for the kinks and walls that a quadratic cannot follow. */
  nelderMead(): Turn {
    return nelderMeadTurns(
      this.context,
      {},
      this.context.firstStep.map((step) => EDGE_SHARE * step),
    );
  }

  /** Runs `steps` on the function. Gives their result; or nothing, as soon as `isOver`. */
  *follow<R>(
    steps: { next(value: number): IteratorResult<Float64Array | Batch, R> },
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
