// Why a model is infeasible: a set of its constraints and bounds, written out as the user would.

import { type ConflictEntry, findConflict, type ParsedProgram } from '@optim/linear';
import { count, formatNumber } from '../format.js';
import { shorten } from '../input-error.js';

export interface WrittenConflict {
  /** The name of each constraint or variable, and the side of it that takes part. */
  members: { name: string; kind: 'constraint' | 'bound'; text: string }[];
  /** Whether each member is proved to be needed. */
  minimal: boolean;
}

/** Milliseconds. With integers, each member takes a search of its own. */
const TIME_LIMIT = 20_000;

/** A longer sum is cut short. */
const MOST_TERMS = 12;

/** Enough to tell 0.3333 from a third, which may be the whole conflict. */
const written = (value: number): string => formatNumber(value, 12);

/** The left side of each of these constraints, such as "2 x − y". */
function leftSides({ matrix, variableNames }: ParsedProgram, rows: number[]): string[] {
  const terms = new Map(rows.map((i): [number, string[]] => [i, []]));
  for (let j = 0; j < matrix.columns; j++) {
    for (let k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
      const [own, value] = [terms.get(matrix.rowIndex[k]), matrix.values[k]];
      if (!own || !value) continue;
      const factor = Math.abs(value) === 1 ? '' : `${written(Math.abs(value))} `;
      own.push(`${value < 0 ? '−' : '+'} ${factor}${shorten(variableNames[j])}`);
    }
  }
  return [...terms.values()].map((all) => {
    const more = all.length - MOST_TERMS;
    const shown = all.slice(0, MOST_TERMS).join(' ').replace(/^\+ /, '') || '0';
    return more > 0 ? `${shown} + (${count(more, 'more term')})` : shown;
  });
}

function inequality(left: string, { lower, upper }: ConflictEntry): string {
  if (lower === undefined) return upper === undefined ? left : `${left} ≤ ${written(upper)}`;
  if (upper === undefined) return `${left} ≥ ${written(lower)}`;
  if (lower === upper) return `${left} = ${written(lower)}`;
  return `${written(lower)} ≤ ${left} ≤ ${written(upper)}`;
}

/** Undefined if no conflict was found in time. */
export function writeConflict(program: ParsedProgram): WrittenConflict | undefined {
  const { status, constraints, bounds, minimal } = findConflict(program, { timeLimit: TIME_LIMIT });
  if (status !== 'infeasible') return undefined;
  const lefts = leftSides(
    program,
    constraints.map(({ index }) => index),
  );
  const members: WrittenConflict['members'] = [];
  for (const [k, entry] of constraints.entries()) {
    const name = program.constraintNames[entry.index];
    members.push({ name, kind: 'constraint', text: inequality(lefts[k], entry) });
  }
  for (const entry of bounds) {
    const name = program.variableNames[entry.index];
    members.push({ name, kind: 'bound', text: inequality(shorten(name), entry) });
  }
  return { members, minimal };
}
