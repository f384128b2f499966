// The second derivative along one variable, with a step that is found by experiment.
//
// The search starts from a step so short that its second difference barely shows, and lengthens it.
// Each pair of steps gives a Richardson extrapolation, and successive ones differ less and less as
// noise recedes, then more as truncation sets in. Coming from below, it meets a narrow feature
// before the broad shape around it, which would look just as smooth.

import { ROUNDING } from '../run/tolerances.js';

/** A difference formula of second order, on points at these multiples of a step. */
export interface Formula {
  offsets: readonly number[];
  /** The weights for the first derivative, and for the second. */
  first: readonly number[];
  second: readonly number[];
}

const CENTRAL: Formula = { offsets: [-1, 0, 1], first: [-0.5, 0, 0.5], second: [1, -2, 1] };
const FORWARD: Formula = {
  offsets: [0, 1, 2, 3],
  first: [-1.5, 2, -0.5, 0],
  second: [2, -5, 4, -1],
};
const BACKWARD: Formula = {
  offsets: [0, -1, -2, -3],
  first: [1.5, -2, 0.5, 0],
  second: [2, -5, 4, -1],
};

/** From one step to the next. With a whole number, rounded values could agree by chance. */
export const RATIO = 3.14;
/** The first step, as a share of the variable or of 1: eps^(1/4). */
const FIRST_STEP = 1e-4;
/** A second difference barely shows at this share of the value. */
const FAINT = 1e-12;
/** The most that a step shrinks at a time, and how often; and how it grows while nothing shows. */
const MOST_SHRINK = 1e-3;
const MOST_SHRINKS = 12;
const LEAP = 30;
/** A variable with no curvature over this multiple of its size, or of 1, has none. */
const LONGEST = 1e12;
const MOST_STEPS = 40;
/** Relative errors that end the search, that need no other formula, and that count as a result. */
const EXCELLENT = 1e-10;
const GOOD = 1e-7;
const USABLE = 0.3;
/** The search ends once the error is this many times its least; without a result, the next. */
const RISE = 20;
const STEEP_RISE = 1e4;
/** Noise is under this share of the value, and never makes two estimates agree to the next. */
const MOST_NOISE = 1e-4;
const BEYOND_CHANCE = 1e-5;
/** An agreement that may be chance is tested at these shares of its step. */
const OTHER_STEPS = [0.83, 0.61];
/** Second differences that never settle mean a kink or noise, if above this share of the value. */
const ROUGH = 1e-7;
/** A second difference that appears at this share of the value is a kink some way off. */
const ABRUPT = 1e-5;
/** After a constant stretch it takes this share, as does the stretch of the variable, or of 1. */
const MORE_THAN_A_STAIR = 1e-3;
/** Mixed differences over a step below this share of a variable drown in its rounding. */
const SHORTEST_FOR_MIXED = 1e-6;

/** The derivatives along one variable. */
export interface Axis {
  slope: number;
  /** 0 if none shows; NaN at a kink, in heavy noise, or with no room to move. */
  curvature: number;
  /** An estimate of its absolute error. */
  error: number;
  /** The longer of the two steps that gave it. */
  step: number;
  /** The longest step that is known to be sound. It passes `step` only if no curvature shows. */
  reach: number;
  formula: Formula;
}

/** The differences over one step. */
interface Sample {
  step: number;
  /** The first and second differences, not yet divided by the step. */
  first: number;
  second: number;
  /** The largest of the values. */
  size: number;
}

/** What a search found, and whether values that are not finite ended it. */
interface Finding {
  axis: Axis;
  isBlocked: boolean;
}

/** Removes the error of second order from estimates over two steps of this `ratio`. */
export const extrapolate = (short: number, long: number, ratio: number): number =>
  short + (short - long) / (ratio * ratio - 1);

/** A step near `step` that `origin` can take without rounding. */
export const exactStep = (origin: number, step: number): number =>
  Math.abs(origin) + step - Math.abs(origin);

const curvatureOf = ({ second, step }: Sample): number => second / step / step;
const shows = ({ second, size }: Sample): boolean => Math.abs(second) > ROUNDING * size;
const relativeError = ({ error, curvature }: Axis): number => error / Math.abs(curvature);

const roughAxis = (formula: Formula): Axis => ({
  slope: NaN,
  curvature: NaN,
  error: Infinity,
  step: NaN,
  reach: NaN,
  formula,
});

/** A function of the offset from a variable's value `origin`, where it is `value`. */
export class Line {
  private readonly size: number;
  private readonly longest: number;

  constructor(
    private readonly valueAt: (offset: number) => number,
    private readonly origin: number,
    private readonly value: number,
  ) {
    this.size = Math.max(Math.abs(origin), 1);
    this.longest = LONGEST * this.size;
  }

  /** The derivatives, by one-sided differences where a bound or a wall leaves central ones poor. */
  measure(): Axis {
    const central = this.search(CENTRAL);
    let best = central.axis;
    for (const formula of central.isBlocked ? [FORWARD, BACKWARD] : []) {
      if (relativeError(best) < GOOD) break;
      const { axis } = this.search(formula);
      if (axis.error < best.error) best = axis;
    }
    return best;
  }

  /** `axis` with a step up to `factor` times as long, as far as that gives the same curvature. */
  lengthen(axis: Axis, factor: number): Axis {
    let { step } = axis;
    while (step * LEAP <= axis.step * factor) {
      const longer = this.sample(axis.formula, step * LEAP);
      const miss = Math.abs(curvatureOf(longer) - axis.curvature);
      if (!(miss <= GOOD * Math.abs(axis.curvature))) break;
      step = longer.step;
    }
    return { ...axis, step, reach: step };
  }

  private sample({ offsets, first, second }: Formula, wanted: number): Sample {
    const step = exactStep(this.origin, wanted);
    const sample = { step, first: 0, second: 0, size: 0 };
    for (let k = 0; k < offsets.length && Number.isFinite(sample.size); k++) {
      const value = offsets[k] === 0 ? this.value : this.valueAt(offsets[k] * step);
      sample.first += first[k] * (value - this.value);
      sample.second += second[k] * (value - this.value);
      sample.size = Math.max(sample.size, Math.abs(value));
    }
    return sample;
  }

  /** Shortens the first step until its second difference is faint. */
  private shorten(formula: Formula): Sample {
    const shortest = ROUNDING * Math.abs(this.origin);
    let sample = this.sample(formula, FIRST_STEP * Math.abs(this.origin) || FIRST_STEP);
    for (let count = 0; count < MOST_SHRINKS && sample.step > 2 * shortest; count++) {
      const share = Math.abs(sample.second) / sample.size;
      if (share <= FAINT || sample.size === 0) break;
      const shrink = Math.max(Math.sqrt(FAINT / share) / RATIO || 0, MOST_SHRINK);
      const longer = sample;
      sample = this.sample(formula, Math.max(shrink * longer.step, shortest));
      // Beside a value of 0 nothing is faint, and it is enough that two steps agree.
      const agrees = Math.abs(curvatureOf(sample) / curvatureOf(longer) - 1) < MOST_SHRINK;
      if (agrees && Math.abs(this.value) <= FAINT * sample.size) break;
    }
    return sample;
  }

  /** The best that one formula gives. */
  private search(formula: Formula): Finding {
    let sample = this.shorten(formula);
    if (!Number.isFinite(sample.size)) return { axis: roughAxis(formula), isBlocked: true };
    const samples = [sample];
    while (!shows(sample) && sample.step < this.longest) {
      const longer = this.sample(formula, LEAP * sample.step);
      const isBlocked = !Number.isFinite(longer.size);
      if (isBlocked || this.isKinkBetween(formula, sample, longer)) {
        return { axis: this.flatAxis(formula, samples), isBlocked };
      }
      samples.push(longer);
      sample = longer;
    }
    return this.climb(formula, samples);
  }

  /** Whether the function is truly straight over one step, and not just rounded, yet bent over the next. */
  private isKinkBetween(formula: Formula, straight: Sample, longer: Sample): boolean {
    const bend = Math.abs(longer.second) / longer.size;
    if (straight.first === 0) {
      return bend > MORE_THAN_A_STAIR && straight.step > MORE_THAN_A_STAIR * this.size;
    }
    if (!(bend > ABRUPT)) return false;
    const shorter = this.sample(formula, straight.step / RATIO);
    const expected = (straight.first / straight.step) * shorter.step;
    return Math.abs(shorter.first - expected) <= ROUNDING * straight.size;
  }

  /** Lengthens the last of `samples`, step by step, and keeps the most accurate extrapolation. */
  private climb(formula: Formula, samples: Sample[]): Finding {
    let long = samples[samples.length - 1];
    let best: Axis | undefined;
    let leastError = Infinity;
    let previous = NaN;
    /** The largest misfit of a second difference so far. Noise is no less over a longer step. */
    let noise = 0;
    let isBlocked = false;
    for (let count = 0; count < MOST_STEPS && long.step < this.longest; count++) {
      const short = long;
      long = this.sample(formula, RATIO * short.step);
      isBlocked = !Number.isFinite(long.size);
      if (isBlocked) break;
      samples.push(long);
      const { step } = long;
      const curvature = extrapolate(curvatureOf(short), curvatureOf(long), step / short.step);
      const difference = Math.abs(curvature - previous);
      previous = curvature;
      if (count === 0) continue;

      // The earlier extrapolation reached down to a step shorter by one more ratio.
      noise = Math.max(noise, difference * (short.step / RATIO) ** 2, Number.EPSILON * short.size);
      const error = Math.max(difference, noise / short.step / short.step);
      const slope = extrapolate(short.first / short.step, long.first / step, step / short.step);
      const axis = { slope, curvature, error, step, reach: step, formula };
      const toBeat = best ? Math.max(relativeError(best), EXCELLENT) : USABLE;
      if (relativeError(axis) < toBeat) best = axis;
      leastError = Math.min(leastError, error);

      const isLongEnough = step >= SHORTEST_FOR_MIXED * Math.abs(this.origin);
      const isExcellent = relativeError(axis) < EXCELLENT && isLongEnough;
      const hasRisen = best ? relativeError(axis) > RISE * toBeat : error > STEEP_RISE * leastError;
      // Noise may also set in late, when a step first crosses a stair of some large hidden term.
      const mayBeNoise = Math.abs(long.second) < MOST_NOISE * long.size && toBeat > BEYOND_CHANCE;
      if (isExcellent || (hasRisen && !mayBeNoise)) break;
    }
    if (best && relativeError(best) > BEYOND_CHANCE) best = this.confirm(best);
    if (best && relativeError(best) < USABLE) return { axis: best, isBlocked };
    // Over longer steps a kink or noise looks ever less curved, and x⁴ ever more.
    const [last, before = last] = samples.slice(-2).reverse();
    const isFading = Math.abs(curvatureOf(last)) < Math.abs(curvatureOf(before));
    const isRough = isFading && Math.abs(last.second) > ROUGH * last.size;
    return { axis: isRough ? roughAxis(formula) : this.flatAxis(formula, samples), isBlocked };
  }

  /** `axis`, with an error that covers what two other pairs of steps give. */
  private confirm(axis: Axis): Axis {
    const misses = OTHER_STEPS.map((share) => {
      const short = this.sample(axis.formula, (share * axis.step) / RATIO);
      const long = this.sample(axis.formula, share * axis.step);
      return (
        extrapolate(curvatureOf(short), curvatureOf(long), long.step / short.step) - axis.curvature
      );
    });
    return { ...axis, error: Math.max(axis.error, ...misses.map(Math.abs)) };
  }

  /** The result where `samples` show no curvature. Its step is the first to show a slope well. */
  private flatAxis(formula: Formula, samples: Sample[]): Axis {
    const usual = FIRST_STEP * (Math.abs(this.origin) || 1);
    const last = samples[samples.length - 1];
    const straight = samples.filter((sample) => !shows(sample));
    const sloped = straight.find(
      ({ step, first, size }) => step >= usual && Math.abs(first) > FIRST_STEP * size,
    );
    const { step } = sloped ?? samples.find((sample) => sample.step >= usual) ?? last;
    const errors = samples.map(
      (sample) => (Math.abs(sample.second) + ROUNDING * sample.size) / sample.step ** 2,
    );
    return {
      slope: sloped ? sloped.first / step : 0,
      curvature: 0,
      error: Math.min(...errors),
      step,
      reach: sloped ? step : Math.max(step, straight.at(-1)?.step ?? 0),
      formula,
    };
  }
}
