// The check of a point where the method has come to rest. The augmented Lagrangian turns the problem
// into one with bounds alone, and that gets the check of a candidate which all direct solvers share,
// with its probes for saddles, kinks, walls and noise. A minimum that passes is a lower bound, and a
// feasible point that comes up to the bound is a local optimum.
//
// At a smooth optimum that is all. If the check finds a better point, the method goes on from
// there. Along a kink, which no quadratic can follow, Nelder-Mead does instead; and while a gap is
// left, the multipliers are updated as in the method of multipliers.

import { createRandom, roundingError, type Steps, type Termination } from '@optim/core/internal';
import type { Finding } from '../../candidate/check.js';
import { alternateWithCheck, type Turn } from '../../candidate/turns.js';
import { descend, type Rest } from '../descend.js';
import type { Estimates } from '../estimates.js';
import type { Problem, Sample } from '../problem.js';
import { scatter } from '../scatter.js';
import { AugmentedLagrangian } from './augmented-lagrangian.js';
import { Subrun } from './subrun.js';
import { NEARLY_FEASIBLE, violationOf } from './violation.js';

const GAP_LEFT: Termination = {
  status: 'stalled',
  cause: 'The point could not be shown to be optimal under the constraints',
  advice: 'make them smooth and independent or, if they are noisy, raise constraintTolerance',
};

/** The most updates of the multipliers. Each strengthens the penalty by the next factor. */
const ROUNDS = 8;
const STRENGTHENING = 10;

/** A violation this large shows that the penalty is too weak to hold a point near the constraints. */
const ASTRAY = 0.1;

/** The gap may be this share of the value, and this many times the noise. */
const GAP_SHARE = 1e-8;
const NOISE_MARGIN = 4;

/** It may also be this share of what the constraints are worth. */
const WORTH_SHARE = 1e-12;

/**
 * The terms of the constraints leave rounding errors in the Lagrangian, even where its value is 0.
 * The check of a candidate goes by the value, so this share of their worth is added to it.
 */
const OFFSET_SHARE = 1e-4;

/** Across a kink, a model's gradients are never as accurate as this. */
const SMOOTH_ERROR = 1e-4;

/** So many times, the check takes the last digits by itself. A new set costs more than it does. */
const POLISHES = 3;

/** The try beside a level face begins up to this many times the size of each variable away. */
const NEARBY = 1;

/** The least step of a restoration, as a share of each variable's size. */
const LEAST_RESTORATION = 1e-9;

/** A verdict on a point; or else a better point at which the method has come to rest. */
export type Conclusion = { verdict: Termination; sample: Sample } | { rest: Rest };

export class OptimalityCheck {
  private readonly problem: Problem;
  private readonly units: Float64Array;
  private readonly lagrangian: AugmentedLagrangian;
  private readonly spread: number;
  /** The point under examination. */
  private sample: Sample;
  /** Where the method has come to rest, if that is clearly better. */
  private better: Rest | undefined = undefined;
  private noise = 0;
  /** Whether the model's gradients were too accurate for there to be a kink. */
  private readonly isSmooth: boolean;
  /** Whether the last subrun has gained only by breaking the constraints. */
  private isTooWeak = false;
  /** Whether the method has shown that it cannot go on here. */
  private isRough: boolean;

  /** `spread` is how much the objective varies over the first moves. */
  constructor(
    problem: Problem,
    sample: Sample,
    estimates: Estimates,
    spread: number,
    isRough: boolean,
  ) {
    this.problem = problem;
    this.sample = sample;
    this.units = estimates.units;
    this.lagrangian = new AugmentedLagrangian(problem.rows, estimates);
    this.spread = spread;
    this.lagrangian.offset =
      (sample.value < 0 ? -1 : 1) * OFFSET_SHARE * Math.min(this.worth(), spread);
    this.isRough = isRough;
    this.isSmooth = estimates.error < SMOOTH_ERROR;
  }

  *steps(): Steps<Conclusion> {
    const { problem, lagrangian } = this;
    for (let round = 0; round < ROUNDS; ) {
      const subrun = new Subrun(problem, (sample) => lagrangian.valueAt(sample), this.sample);
      subrun.offer(problem.best);
      let isRestated = false;
      this.isTooWeak = false;
      const isOver = (): boolean => {
        if (this.better || this.isTooWeak) return true;
        // A gain that does not count is no reason to begin again.
        if (!this.isClearlyBetter(subrun.value)) return false;
        isRestated = lagrangian.restateRows(subrun.best, true);
        return isRestated || this.violation(subrun.best) > ASTRAY;
      };
      const hasNoKinks = this.isSmooth && !this.isRough && lagrangian.hasEdges();
      const turns = alternateWithCheck({ ...subrun.context, hasNoKinks }, this.turnsOf(subrun));
      const verdict = yield* subrun.follow(turns, isOver);
      if (this.better) return { rest: this.better };
      if (isRestated || lagrangian.restateRows(subrun.best, false)) continue;

      if (verdict) {
        if (verdict.status === 'unbounded') return { verdict, sample: subrun.best };
        let sample = this.closesGap(subrun, [this.sample, subrun.best, problem.best]);
        const mayStand = round === 0 && problem.isFeasible(this.sample);
        if (mayStand && this.isAsNearAsAsked(subrun.best)) sample ??= this.sample;
        sample ??= this.closesGap(subrun, [yield* this.restore(subrun.best)]);
        if (sample) return yield* this.conclude(verdict, sample, subrun.value);
        this.sample = subrun.best;
        lagrangian.restateRows(subrun.best, true);
        lagrangian.updateMultipliers(subrun.best);
      }
      lagrangian.strengthen(verdict ? STRENGTHENING : STRENGTHENING ** 2);
      round++;
    }
    return { verdict: GAP_LEFT, sample: problem.best };
  }

  /** What goes on when the check of a candidate has found a better point, or is in doubt. */
  private turnsOf(subrun: Subrun): Turn {
    const nelderMead = subrun.nelderMead();
    const atRest = { spread: this.spread, followsRidges: false };
    let polishes = 0;
    return function* (this: OptimalityCheck, finding?: Finding) {
      if (!finding) return atRest;
      this.noise = finding.noise;
      this.isRough ||= finding.texture === 'broken' && !this.isSmooth;
      if (this.isRough) return yield* nelderMead(finding);
      const isSlight = !finding.verdict && !this.isClearlyBetter(subrun.value);
      if (isSlight && polishes++ < POLISHES) return atRest;

      const found = subrun.best;
      if (yield* this.goesOn(found, finding.step)) return atRest;
      const { lagrangian } = this;
      const owesGainToViolation =
        !finding.verdict && lagrangian.honestValue(found) > lagrangian.valueAt(this.sample);
      this.isTooWeak =
        this.isSmooth &&
        (owesGainToViolation || (this.isClearlyBetter(subrun.value) && this.violation(found) > 0));
      // A quadratic averages noise out, where Nelder-Mead would settle on a lucky value.
      this.isRough = !this.isTooWeak && finding.texture !== 'noisy';
      return atRest;
    }.bind(this);
  }

  /** Lets the method go down `from` a point. Returns whether it comes to rest at a better one. */
  private *goesOn(from: Sample | Float64Array, step: Float64Array): Steps<boolean> {
    const { terms } = this.problem;
    const rest = yield* descend(this.problem, { from, step });
    const value = this.lagrangian.honestValue(rest.sample);
    if (this.violation(rest.sample) < NEARLY_FEASIBLE && this.isClearlyBetter(value)) {
      this.better = rest;
      return true;
    }
    // The tolerance must be that of the point under examination.
    this.problem.resize(terms, this.sample);
    return false;
  }

  /** Gives the verdict on `sample`, unless some point is below the `bound` that holds near it. */
  private *conclude(verdict: Termination, sample: Sample, bound: number): Steps<Conclusion> {
    const { problem, lagrangian } = this;
    const { firstStep } = problem.context;
    // If a constraint with no multiplier has mattered, the optimum may be a level face, and a way
    // down can begin anywhere on that. So the method has one more try nearby.
    if (this.isSmooth && lagrangian.hasEdges()) {
      yield* this.goesOn(scatter(problem, sample.x, NEARBY, createRandom(1)), firstStep);
    }
    if (this.better) return { rest: this.better };

    const { best } = problem;
    const isElsewhere =
      problem.isFeasible(best) && lagrangian.honestValue(best) < bound - this.allowedGap();
    if (!isElsewhere) return { verdict, sample };
    const rest = yield* descend(problem, { from: best, step: firstStep });
    return { rest: { ...rest, sample: rest.sample.value <= best.value ? rest.sample : best } };
  }

  private violation(sample: Sample): number {
    const { problem } = this;
    return problem.isFeasible(sample) ? 0 : violationOf(problem, sample, this.units);
  }

  private isClearlyBetter(value: number): boolean {
    return value < this.lagrangian.valueAt(this.sample) - this.allowedGap();
  }

  /** What the terms of the constraints are worth. That gives a size to a value that is 0 by chance. */
  private worth(): number {
    return this.lagrangian.worthOf(this.problem.terms);
  }

  /** How far the value of a point that counts as optimal may be from the lower bound. */
  private allowedGap(): number {
    const { problem, spread } = this;
    const { tolerances } = problem.context;
    const height = Math.abs(this.sample.value);
    const share = Math.max(GAP_SHARE, Math.min(tolerances.value, tolerances.x));
    const worth = this.worth();
    const size = Math.min(Math.max(height, GAP_SHARE ** 2 * spread), spread);
    const noise = this.noise + roundingError(height + worth);
    return share * size + NOISE_MARGIN * noise + WORTH_SHARE * Math.min(worth, spread);
  }

  /** The best of the feasible `samples`, if it is near enough to the subrun's lower bound. */
  private closesGap(subrun: Subrun, samples: Sample[]): Sample | undefined {
    let best: Sample | undefined;
    let least = subrun.value + this.allowedGap();
    for (const sample of samples) {
      const value = this.lagrangian.honestValue(sample);
      if (value <= least && this.problem.isFeasible(sample)) [least, best] = [value, sample];
    }
    return best;
  }

  /** Whether the caller has let x alone decide, and the point under examination is that near `least`. */
  private isAsNearAsAsked(least: Sample): boolean {
    const { tolerances, finalStep } = this.problem.context;
    const share = tolerances.value === Infinity ? tolerances.x : 0;
    return this.sample.x.every(
      (entry, j) =>
        Math.abs(entry - least.x[j]) < Math.max(share * Math.abs(entry), finalStep?.[j] ?? 0),
    );
  }

  /** A point near `from` that meets the constraints, if the method finds one. */
  private *restore(from: Sample): Steps<Sample> {
    const { problem } = this;
    if (problem.isFeasible(from)) return from;
    const share = Math.max(this.violation(from), LEAST_RESTORATION);
    const step = from.x.map((entry, j) => share * problem.sizeOf(j, entry));
    return (yield* descend(problem, { from, step, seeksFeasibility: true })).sample;
  }
}
