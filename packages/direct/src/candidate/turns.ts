import {
  type Method,
  OPTIMAL_KINK,
  type Steps,
  type Termination,
  TOLERANCES_MET,
  UNBOUNDED,
} from '@optim/core/internal';
import type { Context } from '../context.js';
import { StagedMethod, type Stages, stage } from '../stages.js';
import { Candidate } from './candidate.js';
import { checkCandidate, type Finding } from './check.js';

/**
 * A method that creeps along an obstacle gains a little in every turn, so it gets only this many.
 */
const MOST_RETRIES = 4;

/** A turn that gains this share of the objective's spread is not creeping. */
const REAL_GAIN = 1e-3;

/** What a method knows when it has come to rest. */
export interface Rest {
  /** How far its values were apart over its first moves. That gives the objective a scale. */
  spread: number;
  /** Whether the method can follow a kink to its lowest point. */
  followsRidges: boolean;
  /** What stopped it, if it knows that it has not converged. */
  obstacle?: Termination | undefined;
}

/**
 * One turn of a method: it goes down until it comes to rest. The first begins at the start, and a
 * later one at the run's best point, after this `finding` of the check.
 */
export type Turn = (finding?: Finding) => Steps<Rest>;

/** Whether a verdict stands as it is. Any other does only if one more turn gains nothing. */
function isFinal(verdict: Termination, rest: Rest): boolean {
  // Gradient sampling needs long steps, so it leaves the last digits to the method.
  if (verdict === OPTIMAL_KINK) return rest.followsRidges;
  return verdict === TOLERANCES_MET || verdict === UNBOUNDED;
}

/** Is told of each finding of the check, the last one too. */
type Observer = (finding: Finding) => void;

function* takeTurns(context: Context, turn: Turn, observe?: Observer): Stages<Termination> {
  let rest = yield* stage(turn());
  let spread = 0;
  let retries = 0;
  let turnGain = Infinity;
  for (;;) {
    spread = Math.max(spread, rest.spread);
    const candidate = new Candidate(context, spread);
    const finding = yield* stage(checkCandidate(candidate));
    observe?.(finding);
    const { verdict } = finding;
    if (verdict && isFinal(verdict, rest)) return verdict;
    const doubt = verdict ?? rest.obstacle;
    if (doubt && retries === MOST_RETRIES) return doubt;

    // In a valley too narrow for the method, the Newton step of the check does more than a turn.
    const checkGain = candidate.gain();
    const tookNewtonStep = finding.isThorough && finding.texture !== 'broken';
    const outdidTurn = checkGain > Math.max(turnGain, candidate.clearChange);
    if (!doubt && tookNewtonStep && outdidTurn) continue;

    rest = yield* stage(turn(finding));
    turnGain = candidate.gain() - checkGain;
    if (verdict && !candidate.isBeaten()) return verdict;
    if (doubt && candidate.gain() < REAL_GAIN * spread) retries++;
  }
}

/** Lets a method and the check take turns, until the check gives a verdict that stands. */
export function alternateWithCheck(context: Context, turn: Turn, observe?: Observer): Method {
  return new StagedMethod(takeTurns(context, turn, observe));
}
