// The check of a point where the method has come to rest. The augmented Lagrangian turns the problem
// into one with bounds alone, and that gets the check of a candidate which all direct solvers share,
// with its probes for saddles, kinks, walls and noise. A minimum that passes is a lower bound, and a
// feasible point that comes up to the bound is a local optimum.
//
// At a smooth optimum that is all. If the check finds a better point, the method goes on from
// there. Along a kink, which no quadratic can follow, Nelder-Mead does instead; and while a gap is
// left, the multipliers are updated as in the method of multipliers.

import { roundingError, type Steps, type Termination } from '@optim/core/internal';
import type { Finding } from '../../candidate/check.js';
import { alternateWithCheck, type Rest as TurnRest } from '../../candidate/turns.js';
import { nelderMeadTurns } from '../../polytope/nelder-mead.js';
import { descend, type Rest } from '../descend.js';
import type { Estimates } from '../estimates.js';
import type { Problem, Sample } from '../problem.js';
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

/** So many times, the check takes the last digits by itself. A new set costs more than it does. */
const POLISHES = 3;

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
    this.isRough = isRough;
  }

  *steps(): Steps<Conclusion> {
    const { problem, lagrangian } = this;
    for (let round = 0; round < ROUNDS; round++) {
      const subrun = new Subrun(problem, (sample) => lagrangian.valueAt(sample), this.sample);
      subrun.offer(problem.best);
      const verdict = yield* subrun.follow(
        alternateWithCheck(subrun.context, this.turnsOf(subrun)),
        () => this.better !== undefined || this.violation(subrun.best) > ASTRAY,
      );
      if (this.better) return { rest: this.better };
      if (verdict) {
        if (verdict.status === 'unbounded') return { verdict, sample: subrun.best };
        let sample = this.closesGap(subrun, [this.sample, subrun.best, problem.best]);
        sample ??= this.closesGap(subrun, [yield* this.restore(subrun.best)]);
        if (sample) return { verdict, sample };
        this.sample = subrun.best;
        lagrangian.updateMultipliers(subrun.best);
      }
      lagrangian.strengthen(verdict ? STRENGTHENING : STRENGTHENING ** 2);
    }
    return { verdict: GAP_LEFT, sample: problem.best };
  }

  /** What goes on when the check of a candidate has found a better point, or is in doubt. */
  private turnsOf(subrun: Subrun): (finding?: Finding) => Steps<TurnRest> {
    const check = this;
    const nelderMead = nelderMeadTurns(subrun.context, {});
    const atRest = { spread: this.spread, followsRidges: false };
    let polishes = 0;
    return function* (finding) {
      if (!finding) return atRest;
      check.noise = finding.noise;
      check.isRough ||= finding.texture === 'broken';
      if (check.isRough) return yield* nelderMead(finding);
      const isSlight = !finding.verdict && !check.isClearlyBetter(subrun.value);
      if (isSlight && polishes++ < POLISHES) return atRest;
      const rest = yield* descend(check.problem, { from: subrun.best, step: finding.step });
      const value = check.lagrangian.honestValue(rest.sample);
      if (check.violation(rest.sample) < NEARLY_FEASIBLE && check.isClearlyBetter(value)) {
        check.better = rest;
      } else check.isRough = finding.texture === 'smooth';
      return atRest;
    };
  }

  private violation(sample: Sample): number {
    const { problem } = this;
    return problem.isFeasible(sample) ? 0 : violationOf(problem, sample, this.units);
  }

  private isClearlyBetter(value: number): boolean {
    return value < this.lagrangian.valueAt(this.sample) - this.allowedGap();
  }

  /** How far the value of a point that counts as optimal may be from the lower bound. */
  private allowedGap(): number {
    const { problem, spread } = this;
    const { tolerances } = problem.context;
    const height = Math.abs(this.sample.value);
    const share = Math.max(GAP_SHARE, Math.min(tolerances.value, tolerances.x));
    // What the constraints are worth gives a size to a value that is 0 by chance.
    let worth = 0;
    this.lagrangian.multipliers.forEach((multiplier, i) => {
      worth += Math.abs(multiplier) * problem.terms[i];
    });
    const size = Math.min(Math.max(height, GAP_SHARE ** 2 * spread), spread);
    const noise = this.noise + roundingError(height + worth);
    return share * size + NOISE_MARGIN * noise + 1e-2 * problem.rows.tolerance * worth;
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

  /** A point near `from` that meets the constraints, if the method finds one. */
  private *restore(from: Sample): Steps<Sample> {
    const { problem } = this;
    if (problem.isFeasible(from)) return from;
    const share = Math.max(this.violation(from), LEAST_RESTORATION);
    const step = from.x.map((entry, j) => share * problem.sizeOf(j, entry));
    return (yield* descend(problem, { from, step, seeksFeasibility: true })).sample;
  }
}
