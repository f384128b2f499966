// Jumps along single variables. Where variables act more or less apart, the basins multiply with
// their number, but each one's best basin can be found alone: scan its range through the best point,
// and look into the deepest dips.

import { copyTo, type Steps, stratified, toArray } from '@optim/core/internal';
import { copyBest, evaluateAll } from '../box/context.js';
import { createVectors } from '../box/vectors.js';
import type { GlobalContext, Part } from './context.js';
import { moveToBottom } from './stencil.js';

/** The points of one scan. */
const STOPS = 24;

/** How many of the deepest dips get another point, in each round after the scan. */
const DIPS_FOLLOWED = [4, 3, 2, 1];

/** The least reach of a scan that keeps near the best point, as a share of the box. */
const NARROWEST_WINDOW = 0.02;

/** A scan by factors goes this many decades each way. */
const DECADES = 3;

/** Turns a share from 0 to 1 into the coordinate of a stop, which rises with it. */
type Placement = (share: number) => number;

/** A point on the line through the best one. Where it is infeasible, its value is infinite. */
interface Stop {
  coordinate: number;
  value: number;
}

/** A stop that is lower than those on both sides of it. */
interface Dip {
  left: Stop;
  middle: Stop;
  right: Stop;
}

export class AxisJumps implements Part {
  private readonly context: GlobalContext;
  private readonly points: Float64Array[];
  private sweeps = 0;

  constructor(context: GlobalContext) {
    this.context = context;
    this.points = createVectors(STOPS, context.start.length);
  }

  isReady(): boolean {
    const { run, feasibility } = this.context;
    const { value, violation } = run.incumbent;
    return value < Infinity && violation === 0 && !feasibility.hasEqualities();
  }

  /** One sweep over all the variables. Every other one keeps near the best point. */
  *step(): Steps {
    const { region, random, run } = this.context;
    const isWhole = this.sweeps++ % 2 === 0;
    const depth = random();
    for (let j = 0; j < region.width.length; j++) {
      const shares = toArray(stratified(STOPS, random).sort());
      const place = isWhole ? this.window(j, 1) : this.nearby(j, depth);
      yield* this.scan(j, shares.map(place));
      run.finishIteration();
    }
  }

  /** The coordinates of variable `j` within a `reach` of the best point, as a share of the box. */
  private window(j: number, reach: number): Placement {
    const { region, run } = this.context;
    const centre = region.coordinate(j, run.incumbent.point[j]);
    const low = Math.max(centre - reach * region.width[j], region.lower[j]);
    const high = Math.min(centre + reach * region.width[j], region.upper[j]);
    return (share) => low + share * (high - low);
  }

  /** A window; or, at times, the decades around a variable that is tiny beside its bounds. */
  private nearby(j: number, depth: number): Placement {
    const { region, run } = this.context;
    const entry = run.incumbent.point[j];
    const share = Math.abs(entry) / region.span(j, entry);
    if (share === 0 || share > NARROWEST_WINDOW || this.sweeps % 4 === 0) {
      return this.window(j, region.shareAtDepth(j, entry, depth, NARROWEST_WINDOW));
    }
    const { lower, upper } = region.bounds;
    return (part) => {
      const scaled = entry * 10 ** (Math.sign(entry) * DECADES * (2 * part - 1));
      return region.coordinate(j, Math.min(Math.max(scaled, lower[j]), upper[j]));
    };
  }

  /** The `coordinates` must be rising. */
  private *scan(j: number, coordinates: number[]): Steps {
    const { region, run } = this.context;
    const { point, score } = copyBest(run);
    const here = { coordinate: region.coordinate(j, point[j]), value: score.value };
    const stops = yield* this.evaluate(point, j, coordinates);
    const next = stops.findIndex(({ coordinate }) => coordinate > here.coordinate);
    stops.splice(next < 0 ? stops.length : next, 0, here);

    let dips: Dip[] = [];
    for (let k = 1; k + 1 < stops.length; k++) {
      const [left, middle, right] = [stops[k - 1], stops[k], stops[k + 1]];
      const isDip = middle.value < left.value && middle.value < right.value;
      if (isDip && middle !== here) dips.push({ left, middle, right });
    }
    for (const count of DIPS_FOLLOWED) {
      dips = dips.sort((a, b) => a.middle.value - b.middle.value).slice(0, count);
      const inner = yield* this.evaluate(point, j, dips.map(nextCoordinate));
      dips = dips.map((dip, k) => narrow(dip, inner[k]));
    }
  }

  private *evaluate(base: Float64Array, j: number, coordinates: number[]): Steps<Stop[]> {
    const points = this.points.slice(0, coordinates.length);
    for (let k = 0; k < points.length; k++) {
      copyTo(points[k], base)[j] = this.context.region.entry(j, coordinates[k]);
    }
    const scores = yield* evaluateAll(points);
    return scores.map(({ value, violation }, k) => ({
      coordinate: coordinates[k],
      value: violation > 0 ? Infinity : value,
    }));
  }
}

/** The bottom of the parabola through a dip; or, if there is none, the middle of its wider side. */
function nextCoordinate({ left, middle, right }: Dip): number {
  const [back, ahead] = [middle.coordinate - left.coordinate, right.coordinate - middle.coordinate];
  const move = moveToBottom(back, left.value - middle.value, ahead, right.value - middle.value);
  if (Math.abs(move) > 0) return middle.coordinate + move;
  return middle.coordinate + (ahead > back ? ahead : -back) / 2;
}

/** The dip that is left once it has one more stop inside. */
function narrow({ left, middle, right }: Dip, stop: Stop): Dip {
  const isAhead = stop.coordinate > middle.coordinate;
  if (stop.value < middle.value) {
    return isAhead ? { left: middle, middle: stop, right } : { left, middle: stop, right: middle };
  }
  return isAhead ? { left, middle, right: stop } : { left: stop, middle, right };
}
