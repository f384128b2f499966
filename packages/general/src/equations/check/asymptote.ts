// Residuals of 0 that are no root: exp(-x) underflows at 746, and 1 - tanh(x) rounds to 0 at 19.
//
// Such an equation stays 0 from there on. So does max(0, 1 - x), whose zeros are true ones. They
// differ at the edge of the flat part, where the one rises at once and the other by a stair as wide
// as its own length scale. A flat part with no edge is a line of roots, or an unused variable.

import { roundingError, unevenShare } from '@optim/core/internal';
import { LEAST_SLIDE } from './approach.js';
import type { Candidate } from './candidate.js';

/** A Jacobian taken within this share of each variable's unit still holds. */
const NEAR_ANCHOR = 1e-3;
/** A variable has an effect if a move by this share of its size shows through rounding. */
const SENSITIVITY = 1e-6;
/** An equation has a slope if its change grows that much from one of these moves to the next. */
const LADDER = [1e-12, 1e-9, 1e-6, 1e-3];
const LADDER_GROWTH = 16;
/** Where to look for a flat part, in lengths of a line. Odd shares are unlikely to hit a root. */
const ONWARD = [0.618, 1.13, 1.71];
/** Where else than on the way come to look for its edge, as shares of the point. */
const INWARD = [0.5, 0.06, 4e-3, 0];
/** The edge is found to this share of its position, and compared with a point 256 times as far. */
const EDGE_WIDTH = 2 ** -46;
const STEP_BACK = 256;
const RISE = 4;
/** A multiple root on a bound is flat for less than this share of a line, and has no far side. */
const SHORT = 1e-3;
/** Along a slide, whose direction is rough, a residual under this share of its terms is flat. */
const SLIDE_LEVEL = 1e-6;

/** A line through the candidate, along which some equations may level off. */
interface Line {
  /** As long as the way come, or as the variables are large. */
  direction: Float64Array;
  /** Points on it where the equations may not be flat. */
  behind: Float64Array[];
  /** The change of each residual that counts as none. */
  level: Float64Array;
}

/** Whether the residuals, which vanish at the candidate, are flat beyond it, and how. */
export function examineFlatness(
  candidate: Candidate,
  crossesZero: (i: number) => boolean,
): 'asymptote' | 'throughout' | undefined {
  const { system, model, current, origin, approach } = candidate;
  const { x, residuals } = current;
  const isStale = x.some((at, j) => Math.abs(at - model.anchor[j]) > NEAR_ANCHOR * model.units[j]);
  if (isStale) model.linearize(current, false);
  // The Jacobian is singular all along an asymptote, also where a restart lands on it in one step.
  if (approach.hasSlid && candidate.steps.isNearlySingular(current)) return 'asymptote';

  const ahead = x.map((at, j) => {
    const size = Math.max(Math.abs(at), Math.abs(at - origin[j])) || model.typical[j];
    return size * Math.sign(at - origin[j] || at || 1);
  });
  const level = residuals.map((residual, i) =>
    Math.max(
      roundingError(model.termsOf(i, x)),
      crossesZero(i) ? 0 : RISE * Math.abs(residual),
      RISE * model.noise[i],
    ),
  );
  const flatRows = findFlatRows(
    candidate,
    [...level.keys()].filter((i) => !crossesZero(i)),
    ahead,
    level,
  );

  const lines: Line[] = [];
  const earlier = [origin, system.start.x, ...INWARD.map((share) => x.map((at) => share * at))];
  x.forEach((_, j) => {
    const shows = (least: number, i: number) =>
      SENSITIVITY * Math.abs(model.jacobian[i * x.length + j] * ahead[j]) > least;
    if (system.variables.isFixed(j) || (flatRows.length === 0 && level.some(shows))) return;
    const behind = earlier.map((point) => x.map((at, k) => (k === j ? point[j] : at)));
    lines.push({ direction: ahead.map((move, k) => (k === j ? move : 0)), behind, level });
  });
  if (flatRows.length > 0 && x.length > 1) {
    for (const from of earlier.slice(0, 3)) {
      lines.push({ direction: x.map((at, j) => at - from[j]), behind: [from], level });
    }
  }
  for (const arrival of approach.arrivals) {
    const slide = x.map((at, j) => at - arrival[j]);
    const slid = slide.reduce((most, move, j) => Math.max(most, Math.abs(move / ahead[j])), 0);
    if (!(slid > LEAST_SLIDE)) continue;
    const direction = slide.map((move) => move / slid);
    lines.push({
      direction,
      behind: [1, -1].map((side) => x.map((at, j) => at - side * direction[j])),
      level: level.map((least, i) => Math.max(least, SLIDE_LEVEL * model.termsOf(i, x))),
    });
  }

  const changed = new Set<number>();
  if (lines.some((line) => levelsOff(candidate, line, flatRows, changed))) return 'asymptote';
  const unchanged = flatRows.filter((i) => !changed.has(i));
  if (unchanged.some((i) => system.start.residuals[i] !== 0)) return 'asymptote';
  return unchanged.length > 0 ? 'throughout' : undefined;
}

/** How far each residual is from its value at the candidate, at another point. */
function changesAt({ system, current }: Candidate, x: Float64Array): Float64Array {
  return system.evaluateAt(x).residuals.map((value, i) => Math.abs(value - current.residuals[i]));
}

/** The `suspects` that show no slope at the candidate. Raises their `level` to what they do show. */
function findFlatRows(
  candidate: Candidate,
  suspects: number[],
  ahead: Float64Array,
  level: Float64Array,
): number[] {
  const { x } = candidate.current;
  let rows = suspects;
  const rungs: Float64Array[] = [];
  for (const share of LADDER) {
    if (rows.length === 0) break;
    const last = rungs.at(-1);
    const point = x.map((at, j) => at + share * ahead[j] * Math.abs(unevenShare(j)));
    const changes = changesAt(candidate, point);
    rows = rows.filter((i) => !(last?.[i] && changes[i] > LADDER_GROWTH * last[i]));
    rungs.push(changes);
  }
  for (const changes of rungs.slice(0, -1)) {
    for (const i of rows)
      if (changes[i] < Infinity) level[i] = Math.max(level[i], RISE * changes[i]);
  }
  return rows;
}

/**
 * Whether one of `flatRows`, or all equations together, fade along the line and then stay flat.
 * Adds those that it sees change to `changed`.
 */
function levelsOff(
  candidate: Candidate,
  { direction, behind, level }: Line,
  flatRows: number[],
  changed: Set<number>,
): boolean {
  const { x } = candidate.current;
  const rows = Array.from(level, (_, i) => i);
  const lead = direction.findIndex((move) => move !== 0);
  if (lead < 0) return false;
  const look = (point: Float64Array): boolean[] => {
    const isFlat = Array.from(changesAt(candidate, point), (change, i) => change <= level[i]);
    for (const i of flatRows) if (!isFlat[i]) changed.add(i);
    return isFlat;
  };

  for (const side of [1, -1]) {
    const edges = behind.filter(
      (point) => side * (x[lead] - point[lead]) * Math.sign(direction[lead]) > 0,
    );
    if (edges.length === 0 && side < 0) continue;
    // Rounding may lift a single sample of a flat part.
    const samples = ONWARD.map((length) =>
      look(x.map((at, j) => at + side * length * direction[j])),
    );
    const areAllFlat = samples.some((isFlat) => !isFlat.includes(false));
    const watched = areAllFlat ? rows : flatRows.filter((i) => samples.some((isFlat) => isFlat[i]));
    for (const point of watched.length > 0 ? edges : []) {
      const isFlat = look(point);
      const row = watched.find((i) => !isFlat[i]);
      if (row === undefined) continue;
      if (fadesBetween(candidate, point, row, level[row])) return true;
      break;
    }
  }
  return false;
}

/** Whether equation `i` fades, with no sharp edge, on the way from `live` to the candidate. */
function fadesBetween(candidate: Candidate, live: Float64Array, i: number, level: number): boolean {
  const { system, current } = candidate;
  const { x } = current;
  const changeAt = (point: Float64Array) => changesAt(candidate, point)[i];
  // An edge at 0 has no size of its own to be narrow beside.
  const least = live.map((at, j) =>
    Math.min(Math.abs(at - x[j]), Math.abs(system.start.x[j]) || 1),
  );
  let flat = x;
  let edge = live;
  const isWide = (at: number, j: number) =>
    Math.abs(at - flat[j]) > EDGE_WIDTH * Math.max(Math.abs(at), least[j]);
  while (edge.some(isWide)) {
    const middle = edge.map((at, j) => at / 2 + flat[j] / 2);
    if (changeAt(middle) <= level) flat = middle;
    else edge = middle;
  }
  const { lower, upper } = system.box;
  const isBlocked = x.some(
    (at, j) => at !== live[j] && at === (at > live[j] ? upper[j] : lower[j]),
  );
  const isShort = x.every((at, j) => Math.abs(at - edge[j]) <= SHORT * Math.abs(at - live[j]));
  if (isBlocked && isShort) return false;
  const back = flat.map((at, j) => at + STEP_BACK * (edge[j] - at));
  return changeAt(back) <= RISE * changeAt(edge);
}
