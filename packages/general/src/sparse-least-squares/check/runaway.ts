// A cost may have its least value at infinity, as when the rays of a point in bundle adjustment
// diverge. The linear model then predicts a gain beyond infinity for ever, so the full step never
// becomes small. What shows such a limit instead is three things at once: the gains shrink like a
// geometric series, the damping falls with them, and some variable is losing its effect. A narrow
// valley, where gains are small too, keeps both its damping and its gains level.

import type { Termination, Tolerances } from '@optim/core/internal';
import type { BlockSquares } from '../block-squares.js';
import type { SparseLinearization } from '../linearization.js';

/** What may be left of the cost, as a share, if no tolerance is given. */
const DEFAULT_TOLERANCE = 1e-6;
/** The damping rises and falls from step to step, so three spans of one of these lengths are compared. */
const SPANS = [3, 6, 12, 24];
const HISTORY = 73;
/** The gain of each span is at most this share of the one before, so no more than the last is left. */
const SHRINKING = 0.5;
/** From the first span to the last, the damping falls to at most this share. */
const RELAXING = 0.5;
/** Under more damping than this, gains may be small only because the steps are short. */
const MOST_DAMPING = 1e-6;
/** A column is fading if it is below this share of its average over about so many steps. */
const FADING = 0.5;
const MEMORY = 8;

export class Runaway {
  /** Why it ended the run, if it has. */
  verdict: Termination | undefined = undefined;
  /** The cost and the damping of each damped step, since the last that was not. */
  private readonly costs: number[] = [];
  private readonly dampings: number[] = [];
  /** The length of each column, as an average over the last few steps. */
  private readonly pastNorms: Float64Array;
  private readonly tolerance: number;

  constructor(
    private readonly problem: BlockSquares,
    private readonly linear: SparseLinearization,
    { areDefaults, x, value }: Tolerances,
  ) {
    this.pastNorms = new Float64Array(linear.n);
    this.tolerance = areDefaults ? DEFAULT_TOLERANCE : Math.min(x, value);
  }

  /** Takes note of a step that gained, and ends the run if the cost has come to its limit. */
  noteStep(damping: number): void {
    const { costs, dampings, pastNorms, problem } = this;
    const { norms } = this.linear;
    if (damping === 0) {
      costs.length = 0;
      dampings.length = 0;
      return;
    }
    if (costs.length === 0) pastNorms.set(norms);
    costs.push(problem.run.incumbent.value);
    dampings.push(damping);
    if (costs.length > HISTORY) {
      costs.shift();
      dampings.shift();
    }
    const fading = SPANS.some((span) => this.hasLevelledOff(span)) ? this.findFadingVariable() : -1;
    if (fading >= 0) {
      this.verdict = levelledOff(fading);
      problem.run.stop(this.verdict);
    }
    for (let j = 0; j < norms.length; j++) pastNorms[j] += (norms[j] - pastNorms[j]) / MEMORY;
  }

  private hasLevelledOff(span: number): boolean {
    const { costs, dampings } = this;
    const end = costs.length - 1;
    if (end < 3 * span || dampings[end] > MOST_DAMPING) return false;
    const gain = (ago: number) => costs[end - (ago + 1) * span] - costs[end - ago * span];
    let relaxation = 1;
    for (let k = end - span + 1; k <= end; k++) relaxation *= dampings[k] / dampings[k - 2 * span];
    const isShrinking = gain(1) <= SHRINKING * gain(2) && gain(0) <= SHRINKING * gain(1);
    return isShrinking && relaxation <= RELAXING ** span && gain(0) <= this.tolerance * costs[end];
  }

  /** The variable whose column has shrunk the most, if that is enough; or -1. */
  private findFadingVariable(): number {
    const { norms } = this.linear;
    let fading = -1;
    let least = FADING;
    for (let j = 0; j < norms.length; j++) {
      if (norms[j] === 0 || norms[j] >= least * this.pastNorms[j]) continue;
      least = norms[j] / this.pastNorms[j];
      fading = j;
    }
    return fading;
  }
}

const levelledOff = (variable: number): Termination => ({
  status: 'converged',
  cause: 'The cost has reached its limit',
  advice: `some variables, such as x[${variable}], are moving off to where they have no effect`,
});
