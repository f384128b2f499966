// Notices when the method has come to rest although its steps are not short: in noise, along a
// kink, or in a cycle that the changing weights of the merit allow.

import { isSmallChange } from './convergence.js';
import type { Accepted } from './line-search.js';
import { noiseLevel, relativeViolation } from './measures.js';
import type { Sample } from './program.js';
import type { State } from './state.js';

/** A step that gains less than this share of its prediction is poor, and so is a run of steps. */
export const POOR_SHARE = 1e-2;
const MOST_POOR_STEPS = 5;
/** The length of such a run. */
const WINDOW = 12;
/**
 * A step that leaves no more than this share of the violation is good, whatever the merit shows.
 */
const MENDED = 0.9;

export class Progress {
  private poorSteps = 0;
  private steps = 0;
  private windowStart: Sample | undefined = undefined;
  /** The least that a step of the present window was predicted to gain. */
  private leastPredicted = Infinity;

  constructor(private readonly state: State) {}

  get hasStopped(): boolean {
    return this.poorSteps >= MOST_POOR_STEPS;
  }

  reset(): void {
    this.poorSteps = 0;
    this.windowStart = undefined;
  }

  /** Takes note of a step from the current point that should have gained `predicted` in full. */
  note({ sample, wasCut, length }: Accepted, predicted: number): void {
    const { current } = this.state;
    const isPoor = this.isPoor(current, sample, wasCut ? predicted : length * predicted);
    this.poorSteps = isPoor ? this.poorSteps + 1 : 0;

    if (!this.windowStart) {
      this.windowStart = current;
      this.steps = 0;
      this.leastPredicted = Infinity;
    }
    this.leastPredicted = Math.min(this.leastPredicted, length * predicted);
    if (++this.steps < WINDOW) return;
    if (this.isPoor(this.windowStart, sample, WINDOW * this.leastPredicted))
      this.poorSteps = MOST_POOR_STEPS;
    this.windowStart = undefined;
  }

  private isPoor(from: Sample, to: Sample, predicted: number): boolean {
    const { state } = this;
    const gain = state.merit.at(from) - state.merit.at(to);
    if (gain > Math.max(POOR_SHARE * predicted, noiseLevel(state)) && !isSmallChange(state, gain))
      return false;
    const left =
      relativeViolation(state, to.activities) / relativeViolation(state, from.activities);
    return state.program.isFeasible(from) || !(left < MENDED);
  }
}
