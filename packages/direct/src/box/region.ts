// The coordinates in which a box is searched. For most variables the coordinate is the variable
// itself, so a wide box costs no precision. One that spans many decades, such as a rate from 1e-9 to
// 1, is logarithmic up to a knee and linear above it, so that both its decades and its top end get
// about half of the samples. An integer owns all the coordinates that round to it.

import { type Box, roundingError, stratified } from '@optim/core/internal';

/** A positive variable spans many decades once its bounds are this many times apart. */
const MANY_DECADES = 1e4;

/** A variable that tends to 0 counts as this share of its span, with 1 standing in for a wide span. */
const ZERO_SHARE = 1e-4;

/** Bounds this many times the size of a variable may stand for "no limit", and give no scale. */
const LOOSE_BOUNDS = 300;

/** The longest move away from a good point, as a share of the width. */
const LONGEST_MOVE = 0.25;

/** `lower` and `upper` bound the coordinates, and `bounds` the variables. */
export class Region implements Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly width: Float64Array;
  readonly bounds: Box;
  readonly isInteger: readonly boolean[];
  /** The indices of the variables of each kind. */
  readonly integers: readonly number[];
  readonly continuous: readonly number[];
  /** Where each variable turns from logarithmic to linear; 0 if it is linear throughout. */
  private readonly knees: Float64Array;

  constructor(bounds: Box, isInteger: readonly boolean[]) {
    const margin = (j: number): number => (isInteger[j] ? 0.5 : 0);
    const indices = [...isInteger.keys()];
    this.bounds = bounds;
    this.isInteger = isInteger;
    this.integers = indices.filter((j) => isInteger[j]);
    this.continuous = indices.filter((j) => !isInteger[j]);
    this.knees = bounds.lower.map((low, j) => {
      const high = bounds.upper[j];
      const spansDecades = low > 0 && high >= MANY_DECADES * low;
      return spansDecades ? high / (Math.log(high) - Math.log(low)) : 0;
    });
    this.lower = bounds.lower.map((low, j) => this.coordinate(j, low - margin(j)));
    this.upper = bounds.upper.map((high, j) => this.coordinate(j, high + margin(j)));
    this.width = this.upper.map((high, j) => high - this.lower[j]);
  }

  /** The coordinate of variable `j` at `entry`. */
  coordinate(j: number, entry: number): number {
    const knee = this.knees[j];
    if (knee === 0) return entry;
    return entry < knee ? Math.log(entry) - Math.log(knee) : entry / knee - 1;
  }

  /** Variable `j` at this `coordinate`, or at the nearer bound if that lies outside. */
  entry(j: number, coordinate: number): number {
    const { lower, upper } = this.bounds;
    if (coordinate <= this.lower[j]) return lower[j];
    if (coordinate >= this.upper[j]) return upper[j];
    const knee = this.knees[j];
    if (knee === 0 && !this.isInteger[j]) return coordinate;
    let entry = coordinate;
    if (knee > 0) {
      entry = coordinate < 0 ? Math.exp(coordinate + Math.log(knee)) : knee * (1 + coordinate);
    }
    // Adding 0 turns -0 into 0.
    if (this.isInteger[j]) entry = Math.round(entry) + 0;
    return Math.min(Math.max(entry, lower[j]), upper[j]);
  }

  /** How far variable `j` moves from `entry` for each unit of its coordinate. */
  slope(j: number, entry: number): number {
    return this.knees[j] === 0 ? 1 : Math.min(entry, this.knees[j]);
  }

  /** How far variable `j` would move from `entry`, at that slope, over the whole region. */
  span(j: number, entry: number): number {
    return this.slope(j, entry) * this.width[j];
  }

  /** The size of variable `j` at `entry`, to which a tolerance is relative. */
  size(j: number, entry: number): number {
    const span = this.span(j, entry);
    return Math.max(Math.min(Math.abs(entry), span), ZERO_SHARE * Math.min(span, 1));
  }

  /**
   * A share of the width of variable `j`, from `LONGEST_MOVE` at a `depth` of 0 to `least` at 1. Where
   * the bounds dwarf `entry`, the shares go on down to moves of its own size.
   */
  shareAtDepth(j: number, entry: number, depth: number, least: number): number {
    const useful = (LOOSE_BOUNDS * Math.max(Math.abs(entry), 1)) / this.span(j, entry);
    return LONGEST_MOVE ** (1 - depth) * (least * Math.min(useful, 1)) ** depth;
  }

  /** Whether `b` is within this `share` of `a` in each variable, and has the same integers. */
  areWithin(share: number, a: Float64Array, b: Float64Array): boolean {
    for (let j = 0; j < a.length; j++) {
      const gap = Math.abs(a[j] - b[j]);
      if (gap === 0) continue;
      if (this.isInteger[j]) return false;
      if (gap > share * this.size(j, a[j]) && gap > roundingError(a[j])) return false;
    }
    return true;
  }

  /** How far two points are apart, with each coordinate as a share of its width. */
  distance(a: Float64Array, b: Float64Array): number {
    let square = 0;
    for (let j = 0; j < a.length; j++) {
      const gap = (this.coordinate(j, a[j]) - this.coordinate(j, b[j])) / this.width[j];
      square += gap * gap;
    }
    return Math.sqrt(square);
  }

  /** The coordinates of a point, in a new vector. */
  encode(point: Float64Array): Float64Array {
    return point.map((entry, j) => this.coordinate(j, entry));
  }

  /** Writes the point that has these `coordinates` to `point`, and returns that. */
  decode(coordinates: Float64Array, point: Float64Array): Float64Array {
    for (let j = 0; j < point.length; j++) point[j] = this.entry(j, coordinates[j]);
    return point;
  }

  /** The coordinates within a `share` of the width from those of `point`. */
  around(point: Float64Array, share: number): Box {
    const centre = this.encode(point);
    return {
      lower: centre.map((middle, j) => Math.max(middle - share * this.width[j], this.lower[j])),
      upper: centre.map((middle, j) => Math.min(middle + share * this.width[j], this.upper[j])),
    };
  }
}

/** Fills `points` with a Latin hypercube: each variable has one in each equal part of its range. */
export function fillEvenly(
  points: readonly Float64Array[],
  { lower, upper }: Box,
  random: () => number,
): void {
  for (let j = 0; j < lower.length; j++) {
    const shares = stratified(points.length, random);
    for (let k = 0; k < points.length; k++) {
      points[k][j] = lower[j] + shares[k] * (upper[j] - lower[j]);
    }
  }
}
