// The bookkeeping of one descent: its trust radius, when it needs a Jacobian, and when it gives up.

/** How a descent goes about its work. */
export interface Plan {
  /** Whether to take a precise Jacobian at every point, and the best step within the radius. */
  isCareful: boolean;
  /** Weights that follow the terms from one Jacobian to the next, stay as at first, or are equal. */
  weights: 'adaptive' | 'fixed' | 'equal';
  /** The first radius, in units of the variables. */
  radius: number;
  /** The share of the residuals that a few Jacobians must remove, for the descent to go on. */
  leastProgress: number;
  maxIterations: number;
}

/** What a trial step did. */
export interface Outcome {
  /** Its length in the model's units. */
  length: number;
  /** The actual decrease over the predicted one. */
  ratio: number;
  /** The norm of the weighted residuals after it, over that before. Not finite at a bad point. */
  remainder: number;
  isAccepted: boolean;
  /** Whether it was Newton's step in full. */
  isNewton: boolean;
  /** Whether the Jacobian behind it was free of updates. */
  wasFresh: boolean;
}

/** A step that gains less than this share of the predicted decrease has failed. */
const POOR_RATIO = 0.1;
const GOOD_RATIO = 0.5;
/** Failed steps in a row before an updated Jacobian is replaced. */
const MOST_FAILURES = 2;
/** A step is slow if it leaves this share. Once they have cost more than a Jacobian, one is due. */
const SLOW = 0.9;
const SPARE_SLOW_STEPS = 5;
/** The Jacobians that a descent may take without progress. */
const PATIENCE = 5;

export class Pace {
  radius: number;
  needsJacobian = true;
  /** Whether bad points have been shortening the steps. */
  isAgainstWall = false;
  private failures = 0;
  private slowSteps = 0;
  private slowJacobians = 0;
  /** The share of the residuals that is left since progress was last made. */
  private remainder = 0;

  constructor(
    private readonly plan: Plan,
    private readonly variables: number,
  ) {
    this.radius = plan.radius;
  }

  /** Counts a Jacobian that is about to be taken. Returns false if it is not worth taking. */
  admitJacobian(): boolean {
    if (this.remainder <= 1 - this.plan.leastProgress) {
      this.remainder = 1;
      this.slowJacobians = 0;
    } else this.slowJacobians++;
    this.needsJacobian = false;
    this.failures = 0;
    this.slowSteps = 0;
    return this.slowJacobians <= PATIENCE;
  }

  /** Takes note of a step. `isFresh` tells whether the Jacobian is still that of the point. */
  record(outcome: Outcome, isFresh: boolean): void {
    const { length, ratio, remainder, isAccepted } = outcome;
    const hasFailed = ratio < POOR_RATIO;
    // With an updated Jacobian, the fault may lie with it and not with the length of the step.
    if (hasFailed) this.radius = Math.min(this.radius, outcome.wasFresh ? length : 4 * length) / 2;
    else if (ratio >= GOOD_RATIO || this.failures === 0) {
      this.radius = Math.max(this.radius, 2 * length);
    }
    this.failures = hasFailed ? this.failures + 1 : 0;
    this.slowSteps = isAccepted && remainder < SLOW ? 0 : this.slowSteps + 1;
    if (isAccepted) this.remainder *= remainder;
    if (ratio === -Infinity) this.isAgainstWall = true;
    else if (isAccepted && outcome.isNewton) this.isAgainstWall = false;

    const isPoor =
      this.failures >= MOST_FAILURES || this.slowSteps >= this.variables + SPARE_SLOW_STEPS;
    this.needsJacobian = !isFresh && (this.plan.isCareful || isPoor);
  }
}
