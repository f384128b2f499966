// The check of a candidate optimum, which all five solvers share. That a method has come to rest
// proves little: it also does so at a saddle, on a ridge, against a wall and in noise. The check
// knows nothing of the method. It gives a verdict, or finds a better point to go on from.
//
//   axes.ts               the scale and the shape of each axis, and so the kink test
//   survey.ts, noise.ts   if those shapes are not clean: the noise, and the axes again above it
//   diagonals.ts          variables that hide each other
//   walls.ts              bad points that block an axis
//   curvature.ts          saddles and narrow valleys, where the objective is smooth
//   gradient-sampling.ts  kinks that lie across the axes
//
// turns.ts lets a method and the check alternate.

import {
  PLATEAU,
  roundingError,
  type Steps,
  type Termination,
  TOLERANCES_MET,
  TOO_NOISY,
  UNBOUNDED,
  WALL,
  WITHIN_NOISE,
} from '@optim/core/internal';
import { type Axis, isFirm, isKink, isLevel, type Side } from './axes.js';
import type { Candidate } from './candidate.js';
import { probeCurvature } from './curvature.js';
import { areKinksSeparate, probeHiddenVariables } from './diagonals.js';
import { judgeKink } from './gradient-sampling.js';
import { isNoisy, isRepeatable, isResolved, ROUNDING_DOUBT, SLIGHT_DOUBT } from './noise.js';
import { followDirections } from './rays.js';
import { surveyAboveNoise, surveyAxes } from './survey.js';
import { wallsAsBounds } from './walls.js';

const CLIFF: Termination = {
  status: 'stalled',
  cause: 'Stopped against a jump in the value',
  advice: 'replace it by bounds or by a penalty that grows gradually',
};

/**
 * A move of this share of a variable that changes the value by the next share shows coarse doubles.
 */
const MINUTE_MOVE = 1e-12;
const COARSE_CHANGE = 1e-8;

/** A way down is followed for up to this many times the length at which it was found. */
const PURSUIT = 1e40;

/** A turn that should confirm a verdict begins with at least this share of the first step. */
const FRESH_SHARE = 1e-2;

/** The worst that was seen of the objective. `broken` is a kink, a jump or a wall. */
export type Texture = 'smooth' | 'noisy' | 'broken';

export interface Finding {
  /** Undefined if the run's best point is now a better one, from which the method should go on. */
  verdict: Termination | undefined;
  texture: Texture;
  /** How much two values near the candidate can differ for no reason. */
  noise: number;
  /** Whether the check got past the axes. */
  isThorough: boolean;
  /** For each variable, the size of the moves with which to go on. */
  step: Float64Array;
}

/**
 * In a valley that falls for ever, a method comes to rest where doubles are too coarse to follow
 * it: so far out that its first step would round to 0, at a value that the least move spoils.
 */
function hasDiverged({ point, value, context }: Candidate, sides: Side[]): boolean {
  const isFarOut = ({ index, isBounded }: Side): boolean =>
    !isBounded && roundingError(point[index]) > context.firstStep[index];
  const isCoarse = ({ index, length, change }: Side): boolean =>
    length <= MINUTE_MOVE * Math.abs(point[index]) && change > COARSE_CHANGE * Math.abs(value);
  return value < 0 && sides.some((side) => isFarOut(side) && isCoarse(side));
}

/** The verdict on a candidate that nothing has beaten, but that lies in noise. */
function* judgeNoise(candidate: Candidate, axes: Axis[]): Steps<Termination> {
  if (isResolved(candidate, axes, SLIGHT_DOUBT)) return WITHIN_NOISE;
  const isRounded = isResolved(candidate, axes, ROUNDING_DOUBT) && (yield* isRepeatable(candidate));
  return isRounded ? WITHIN_NOISE : TOO_NOISY;
}

const meetsBadPoints = ({ blocked }: Axis): boolean => blocked.some(({ end }) => end === 'wall');

/** The verdict on a candidate that no axis beats; or nothing, if another direction does. */
function* judge(candidate: Candidate, axes: Axis[]): Steps<Termination | undefined> {
  // Where every axis is a parabola, no variable is hidden and there is no wall or kink.
  const isSmooth = axes.every(isFirm);
  if (!isSmooth) {
    yield* probeHiddenVariables(candidate, axes);
    if (candidate.isClearlyBeaten()) return undefined;
    if (candidate.spread === 0 && axes.every(isLevel)) return PLATEAU;
    const box = yield* wallsAsBounds(candidate, axes);
    if (!box) return axes.some(meetsBadPoints) ? WALL : CLIFF;
    candidate.box = box;
  }

  yield* probeCurvature(candidate, axes);
  if (candidate.isClearlyBeaten()) return undefined;
  const mayHaveKinks = !isSmooth && !candidate.context.hasNoKinks;
  const hasRidge = mayHaveKinks && !(yield* areKinksSeparate(candidate, axes));
  if (hasRidge) return yield* judgeKink(candidate, axes);
  if (candidate.isBeaten()) return undefined;
  return isNoisy(candidate, axes) ? yield* judgeNoise(candidate, axes) : TOLERANCES_MET;
}

/** Goes on in the direction of the run's best point, for as long as the value falls. */
function pursueGain(candidate: Candidate): Steps {
  const best = candidate.context.run.incumbent.point;
  const direction = candidate.point.map((entry, i) => best[i] - entry);
  return followDirections(candidate, [direction], 1, PURSUIT);
}

/** Steps that suit what the check has seen: as far as it moved, or as its probes had to go. */
function nextStep(candidate: Candidate, sides: Side[], leastShare: number): Float64Array {
  const { firstStep, run } = candidate.context;
  const step = candidate.point.map((entry, i) => Math.abs(run.incumbent.point[i] - entry));
  // Where one variable has moved far, the others may have to follow.
  let share = leastShare;
  for (let i = 0; i < step.length; i++) share = Math.max(share, step[i] / candidate.scale(i));
  for (const { index, end, length, shortest } of sides) {
    const seen = end === 'rise' || end === 'fall' ? length : shortest;
    step[index] = Math.max(step[index], seen, Math.min(share, 1) * firstStep[index]);
  }
  return step;
}

function textureOf(candidate: Candidate, axes: Axis[]): Texture {
  if (axes.some((axis) => axis.blocked.length > 0)) return 'broken';
  if (!candidate.context.hasNoKinks && axes.some(isKink)) return 'broken';
  return isNoisy(candidate, axes) ? 'noisy' : 'smooth';
}

/** Examines `candidate`. Any better point that it meets becomes the run's best. */
export function* checkCandidate(candidate: Candidate): Steps<Finding> {
  let survey = yield* surveyAxes(candidate);
  let verdict = hasDiverged(candidate, survey.sides) ? UNBOUNDED : undefined;
  if (!verdict && survey.axes?.some(({ isRegular }) => !isRegular)) {
    survey = yield* surveyAboveNoise(candidate, survey);
  }
  const { sides, axes } = survey;
  if (!verdict && axes) {
    verdict = yield* judge(candidate, axes);
    if (!verdict) yield* pursueGain(candidate);
  }
  const step = nextStep(candidate, sides, verdict ? FRESH_SHARE : 0);
  return {
    verdict,
    texture: textureOf(candidate, axes ?? []),
    noise: candidate.noise,
    isThorough: axes !== undefined,
    step,
  };
}
