// One population, and its generations. Each member has a place, and gives it up only to a trial of
// its own that is no worse.

import { type Box, copyTo, type Score, type Steps } from '@optim/core/internal';
import type { BoxContext } from '../box/context.js';
import { fillEvenly } from '../box/region.js';
import { createVectors } from '../box/vectors.js';
import { Breeder } from './breeder.js';
import { SuccessHistory } from './history.js';
import { compare, createIndividual, type Individual } from './individual.js';
import { Repair } from './repair.js';

/** Under constraints, their Jacobian is measured once in this many times the generations that it takes. */
const JACOBIAN_PERIOD = 8;

/**
 * In each generation the allowance falls to between these shares: surely enough that only feasible
 * members are left in the end, and gently enough that good ones are not lost on the way.
 */
const SLOWEST_TIGHTENING = 0.95;
const FASTEST_TIGHTENING = 0.5;

export class Population {
  /** The members, best first. */
  readonly ranked: Individual[];
  generations = 0;
  /**
   * The violation that counts as none (the ε of Takahama and Sakai). Under equalities it follows
   * what repairs achieve, so that values are compared long before any point is feasible.
   */
  private allowance = 0;
  private nextMeasurement = 0;
  private readonly members: Individual[];
  private readonly trials: Individual[];
  private readonly values: Float64Array;
  private readonly history = new SuccessHistory();
  private readonly breeder: Breeder;
  private readonly repair: Repair;
  private readonly context: BoxContext;

  /** Its first generation fills `box`, which is in coordinates. The run's first has the start. */
  constructor(context: BoxContext, size: number, box: Box) {
    const { region, random, run, start } = context;
    const vectors = () => createVectors(size, start.length);
    const individuals = () => {
      const points = vectors();
      return vectors().map((genes, k) => createIndividual(genes, points[k]));
    };
    this.context = context;
    this.members = individuals();
    this.trials = individuals();
    this.ranked = this.members.slice();
    this.values = new Float64Array(size);
    this.breeder = new Breeder(region, random, vectors());
    this.repair = new Repair(region, context.feasibility.rows);

    fillEvenly(
      this.trials.map(({ genes }) => genes),
      box,
      random,
    );
    for (const { genes, point } of this.trials) region.decode(genes, point);
    if (run.incumbent.isEmpty) {
      this.trials[0].genes.set(region.encode(start));
      this.trials[0].point.set(start);
    }
  }

  /** Makes one generation, or as many as it takes to measure the constraints when that is due. */
  *advance(): Steps {
    const { feasibility, region } = this.context;
    const [leader] = this.ranked;
    const canMeasure = feasibility.count > 0 && region.continuous.length > 0;
    const isDue = this.generations >= this.nextMeasurement;
    if (!canMeasure || !isDue || leader.violation === Infinity) {
      yield* this.generation([]);
      return;
    }
    const generations = (2 * region.continuous.length) / this.members.length;
    this.nextMeasurement = this.generations + JACOBIAN_PERIOD * Math.max(generations, 1);
    const sample = { point: leader.point.slice(), score: leader.score };
    const evaluate = (points: readonly Float64Array[]) => this.evaluate(points);
    const { jacobian } = yield* feasibility.measure(sample, evaluate, this.members);
    this.repair.learn(jacobian, sample.point);
    for (const member of this.members) member.violation = feasibility.violation(member.score);
    this.rank();
  }

  /** Evaluates `probes` in whole generations, where they take the places of trials. */
  *evaluate(probes: readonly Float64Array[]): Steps<Score[]> {
    const scores: Score[] = [];
    while (scores.length < probes.length) {
      const part = probes.slice(scores.length, scores.length + this.members.length);
      scores.push(...(yield* this.generation(part)));
    }
    return scores;
  }

  /** Gives the scores of the `probes`. The trials whose places they take wait for the next. */
  private *generation(probes: readonly Float64Array[]): Steps<Score[]> {
    const { run, feasibility, scale } = this.context;
    const { members, trials, values } = this;
    const scores: Score[] = [];
    // The members that sit a generation out take turns, since the list is in no order of merit.
    const first = probes.length > 0 ? (this.generations * probes.length) % trials.length : 0;
    const places = trials.map((_, k) => (first + k) % trials.length);
    yield { points: places.map((place, k) => probes[k] ?? trials[place].point), values, scores };
    scale.observe(scores);
    feasibility.observe(scores);

    const finished: number[] = [];
    const violations: number[] = [];
    for (let k = probes.length; k < places.length; k++) {
      const place = places[k];
      const trial = trials[place];
      trial.score = scores[k];
      trial.violation = feasibility.violation(scores[k]);
      const deservesRepair = this.deservesRepair(trial, members[place]);
      // A trial competes before each step of its repair, which may well make it worse.
      this.select(trial, members[place]);
      if (deservesRepair && this.repair.advance(trial)) continue;
      finished.push(place);
      violations.push(trial.violation);
    }
    this.tighten(violations);
    this.history.update();
    this.rank();
    for (const place of finished) this.breed(place);
    this.generations++;
    run.finishIteration();
    return scores.slice(0, probes.length);
  }

  private deservesRepair(trial: Individual, member: Individual): boolean {
    if (trial.violation <= this.allowance / 2) return false;
    // Meeting an inequality costs value, so a trial that is worse already is given up. Meeting an
    // equality may gain as well, so that gets one step.
    const isWorse = member.violation <= this.allowance && trial.score.value > member.score.value;
    const mayGain = !trial.repair && this.context.feasibility.hasEqualities();
    return !isWorse || mayGain;
  }

  /** Lowers the allowance to the median of the `violations` of a generation's finished trials. */
  private tighten(violations: number[]): void {
    if (!this.context.feasibility.hasEqualities()) return;
    const finite = violations.filter((violation) => violation < Infinity).sort((a, b) => a - b);
    const middle = finite[finite.length >> 1];
    if (this.generations === 0) this.allowance = middle ?? 0;
    else {
      const wanted = Math.min(middle ?? Infinity, SLOWEST_TIGHTENING * this.allowance);
      this.allowance = Math.max(wanted, FASTEST_TIGHTENING * this.allowance);
    }
  }

  private select(trial: Individual, member: Individual): void {
    const order = compare(trial, member, this.allowance);
    if (order > 0) return;
    if (order < 0 && this.generations > 0) {
      this.breeder.retire(member);
      this.history.recordSuccess(trial, this.weight(trial, member));
    }
    copyTo(member.genes, trial.genes);
    copyTo(member.point, trial.point);
    member.score = trial.score;
    member.violation = trial.violation;
  }

  /** Gains in value and in violation cannot be compared, so under constraints all count alike. */
  private weight(trial: Individual, member: Individual): number {
    if (member.violation === Infinity) return 0;
    return this.context.feasibility.count > 0 ? 1 : member.score.value - trial.score.value;
  }

  private rank(): void {
    const { allowance } = this;
    this.ranked.sort((a, b) => compare(a, b, allowance));
  }

  private breed(place: number): void {
    const trial = this.trials[place];
    trial.repair = undefined;
    this.history.draw(trial, this.context.random);
    this.breeder.breed(trial, this.members[place], this.ranked);
  }
}
