// Chance alone never meets an equality, and seldom lands on the edge of an inequality. So a trial
// that breaks the constraints takes Newton steps towards them, one in each generation, before it
// competes (after Takahama and Sakai's gradient-based mutation, 2006). All trials begin with the
// Jacobian at the population's best member, and correct their copy by Broyden's update.

import type { Rows } from '@optim/core/internal';
import { axpy, choleskyInPlace, choleskySolveInPlace, dot, norm } from '@optim/linalg/internal';
import type { Region } from '../box/region.js';
import type { Individual, RepairState } from './individual.js';

/** The most steps for one trial. */
const MOST_STEPS = 6;

/** Steps go on only while they leave at most this share of the violation. The first may fail. */
const REDUCTION = 0.5;

/** A step is found again at most this many times, with the bounds and rows that it ran into. */
const MOST_PASSES = 4;

/** Added to the diagonal of the rows' cosines, so that rows which repeat each other do no harm. */
const DAMPING = 1e-10;

export class Repair {
  /** By shares of the region's width; undefined until it has been measured. */
  private jacobian: Float64Array[] | undefined = undefined;
  private readonly region: Region;
  private readonly rows: Rows;

  constructor(region: Region, rows: Rows) {
    this.region = region;
    this.rows = rows;
  }

  /** Takes over the Jacobian at `point`. */
  learn(jacobian: Float64Array[], point: Float64Array): void {
    this.jacobian = jacobian.map((row) =>
      row.map((slope, j) => slope * this.region.span(j, point[j])),
    );
  }

  /** Moves a `trial` that has been evaluated one step on. Returns false if that is of no use. */
  advance(trial: Individual): boolean {
    const { region } = this;
    const { genes, violation } = trial;
    const activities = trial.score.activities as Float64Array;
    if (!this.jacobian || violation === Infinity) return false;
    let state = trial.repair;
    if (state) {
      const isSlow = state.steps > 1 && violation > REDUCTION * state.violation;
      if (isSlow || state.steps === MOST_STEPS) return false;
      updateJacobian(state, activities);
    } else {
      const jacobian = this.jacobian.map((row) => row.slice());
      state = { steps: 0, jacobian, step: new Float64Array(genes.length), activities, violation };
    }
    if (!this.findStep(state, genes, activities)) return false;

    for (const j of region.continuous) {
      const gene = genes[j] + state.step[j] * region.width[j];
      genes[j] = Math.min(Math.max(gene, region.lower[j]), region.upper[j]);
      trial.point[j] = region.entry(j, genes[j]);
    }
    state.steps++;
    state.activities = activities;
    state.violation = violation;
    trial.repair = state;
    return true;
  }

  /** Finds a short step that meets the linearized constraints. Returns whether it moves at all. */
  private findStep(
    { jacobian, step }: RepairState,
    genes: Float64Array,
    activities: Float64Array,
  ): boolean {
    const { region, rows } = this;
    const isFree = region.isInteger.map((isInteger) => !isInteger);
    /** The side that each row is held on. */
    const sides = new Map<number, number>();
    step.fill(0);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const predicted = jacobian.map((row, i) => activities[i] + dot(row, step));
      let isMet = true;
      for (const [i, activity] of predicted.entries()) {
        const isBroken = !rows.holds(i, activity);
        if (isBroken) isMet = false;
        if (sides.has(i) || !(isBroken || rows.lower[i] === rows.upper[i])) continue;
        sides.set(i, activity < rows.lower[i] ? rows.lower[i] : rows.upper[i]);
      }
      if (isMet) break;
      const held = [...sides].map(([i, side]) => ({
        slopes: jacobian[i].map((slope, j) => (isFree[j] ? slope : 0)),
        change: side - predicted[i],
      }));
      if (!addShortestStep(held, step)) break;
      for (const j of region.continuous) {
        const least = (region.lower[j] - genes[j]) / region.width[j];
        const most = (region.upper[j] - genes[j]) / region.width[j];
        if (step[j] < least || step[j] > most) isFree[j] = false;
        step[j] = Math.min(Math.max(step[j], least), most);
      }
    }
    return norm(step) > 0;
  }
}

/** Broyden's update: the least change to the Jacobian that explains the last step. */
function updateJacobian({ jacobian, step, activities }: RepairState, reached: Float64Array): void {
  const square = dot(step, step);
  for (const [i, row] of jacobian.entries()) {
    axpy((reached[i] - activities[i] - dot(row, step)) / square, step, row);
  }
}

/** A row of the Jacobian, and the change that a step should make in it. */
interface Target {
  slopes: Float64Array;
  change: number;
}

/** Adds to `step` the shortest one that makes these changes. Returns false if none can be found. */
function addShortestStep(all: Target[], step: Float64Array): boolean {
  const targets = all
    .map(({ slopes, change }) => {
      const length = norm(slopes);
      return { slopes: slopes.map((slope) => slope / length), change: change / length };
    })
    .filter(({ change }) => Number.isFinite(change));
  // A step can meet no more rows than it has variables, so those that are farthest go first.
  if (targets.length > step.length) {
    targets.sort((a, b) => Math.abs(b.change) - Math.abs(a.change)).length = step.length;
  }
  const m = targets.length;
  const cosines = new Float64Array(m * m);
  for (let a = 0; a < m; a++) {
    for (let b = a; b < m; b++) cosines[a * m + b] = dot(targets[a].slopes, targets[b].slopes);
    cosines[a * m + a] += DAMPING;
  }
  if (m === 0 || !choleskyInPlace(cosines, m, m)) return false;
  const weights = Float64Array.from(targets, ({ change }) => change);
  choleskySolveInPlace(cosines, m, m, weights);
  for (let a = 0; a < m; a++) axpy(weights[a], targets[a].slopes, step);
  return true;
}
