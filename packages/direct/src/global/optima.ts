// Where the local searches have ended: the optima that passed their check, and the leads that were
// given up before it.

import { feasibleFirst, type Score, type Steps } from '@optim/core/internal';
import { type BoxContext, evaluateAll, type Sample } from '../box/context.js';
import type { Landing } from './local-search.js';

/** Points within this share of each variable's size are the same. */
const SAME_PLACE = 1e-3;

/** Optima whose values differ by more than this share are distinct, without further test. */
const SAME_VALUE = 1e-6;

/** Where a ridge between two optima is looked for. Uneven shares miss any optima in between. */
const BETWEEN = [0.382, 0.732];

/** Only this many leads and optima are kept: the best. Each new one is compared with them all. */
const MOST_KEPT = 100;

/** A point near an optimum that has not been checked. */
export interface Lead {
  point: Float64Array;
  value: number;
}

export class Optima {
  /** Distinct, feasible, and best first. */
  readonly checked: Sample[] = [];
  /** Best first. */
  readonly leads: Lead[] = [];
  /** The best landing that has a verdict, good or bad. */
  judged: Landing | undefined = undefined;
  private readonly context: BoxContext;

  constructor(context: BoxContext) {
    this.context = context;
  }

  areTogether(a: Float64Array, b: Float64Array): boolean {
    return this.context.region.areWithin(SAME_PLACE, a, b);
  }

  /** Whether `point` is at an optimum that has been checked, with a `value` that is no better. */
  isKnown(point: Float64Array, value: number): boolean {
    for (const other of this.checked) {
      if (other.score.value > value) return false;
      if (this.areTogether(other.point, point)) return true;
    }
    return false;
  }

  addLead(point: Float64Array, value: number): void {
    const { leads } = this;
    if (value >= (leads[MOST_KEPT - 1]?.value ?? Infinity) || this.isKnown(point, value)) return;
    if (leads.some((lead) => this.areTogether(lead.point, point))) return;
    const place = leads.findIndex((lead) => lead.value > value);
    leads.splice(place < 0 ? leads.length : place, 0, { point, value });
    leads.splice(MOST_KEPT);
  }

  *add(landing: Landing): Steps {
    const { checked } = this;
    const { status, score } = landing;
    if (score.value === Infinity || status === 'stopped' || status === 'max-evaluations') return;
    if (!this.judged || !feasibleFirst(this.judged.score, score)) this.judged = landing;
    if (status !== 'converged') return;
    const twin = yield* this.findTwin(landing);
    if (twin < 0) checked.push(landing);
    else if (score.value < checked[twin].score.value) checked[twin] = landing;
    checked.sort((a, b) => a.score.value - b.score.value).splice(MOST_KEPT);
  }

  /**
   * The index of the checked optimum that `sample` repeats, or -1. A flat optimum is found at many
   * places, so two of equal value are distinct only if the value rises between them.
   */
  private *findTwin({ point, score }: Sample): Steps<number> {
    const { scale, region, feasibility } = this.context;
    const { checked } = this;
    const together = checked.findIndex((other) => this.areTogether(other.point, point));
    if (together >= 0) return together;
    // Values that tend to 0 are never equal relative to themselves.
    const margin = Math.max(scale.margin(score.value, SAME_VALUE), SAME_VALUE ** 2 * scale.spread);
    const [nearest] = checked
      .filter((other) => Math.abs(other.score.value - score.value) <= margin)
      .sort((a, b) => region.distance(a.point, point) - region.distance(b.point, point));
    if (!nearest) return -1;
    const between = BETWEEN.map((share) =>
      point.map((entry, j) => entry + share * (nearest.point[j] - entry)),
    );
    const top = Math.max(score.value, nearest.score.value);
    const isLow = (middle: Score): boolean =>
      feasibility.isNearlyMet(middle) && middle.value <= top + scale.margin(top, SAME_VALUE);
    return (yield* evaluateAll(between)).every(isLow) ? checked.indexOf(nearest) : -1;
  }
}
