// Runs in the worker: reads a model, and solves it with or without integers.

import {
  activeSet,
  type BranchAndBoundProgress,
  branchAndBound,
  interiorPoint,
  type ParsedProgram,
  parseLp,
  parseMps,
  type Sensitivity,
  sensitivity,
  simplex,
} from '@optim/linear';
import { count, formatNumber } from '../format.js';
import { InputError } from '../input-error.js';
import type { Report, Summary } from '../jobs/protocol.js';
import { type WrittenConflict, writeConflict } from './conflict.js';

export interface LinearJob {
  text: string;
}

type Figure = [label: string, value: string];

/** Each list is there only where it means something: duals at an optimum, a ray without one. */
export interface LinearOutcome extends Summary {
  program: Omit<ParsedProgram, 'matrix' | 'quadratic'> & { isQuadratic: boolean };
  figures: Figure[];
  x?: Float64Array | undefined;
  activities?: Float64Array | undefined;
  duals?: Float64Array | undefined;
  reducedCosts?: Float64Array | undefined;
  ranges?: Sensitivity<ParsedProgram> | undefined;
  conflict?: WrittenConflict | undefined;
  /** A direction in which the objective improves without end. */
  direction?: Float64Array | undefined;
}

/** Ranging costs a solve for each row and column, so it is left out for more of them than this. */
const MOST_RANGES = 2000;

/** A quadratic model of more rows and columns than this is solved as a sparse one. */
const MOST_DENSE = 500;

/** The library's messages for these endings speak of fields of its result, which the page hides. */
const ENDINGS: Record<string, string | undefined> = {
  optimal: 'This solution is optimal.',
  infeasible: 'The model is infeasible: no point meets all that it asks.',
  unbounded: 'The model is unbounded: its objective improves without end.',
};

function readModel(text: string): ParsedProgram {
  if (!text.trim())
    throw new InputError('The model is empty. Type one, or drop an LP or MPS file.');
  // No LP file starts as an MPS file does: with a comment or one of these sections.
  const isMps = /^\s*(?:\*|(?:NAME|ROWS|OBJSENSE|OBJNAME)\b)/i.test(text);
  return isMps ? parseMps(text) : parseLp(text);
}

/** What the page needs of a program. The matrices are too large to send with every report. */
const outline = ({ matrix: _matrix, quadratic, ...rest }: ParsedProgram) => ({
  ...rest,
  isQuadratic: quadratic !== undefined,
});

/** The search for a conflict can take long, so the verdict is reported first. */
function withConflict(
  verdict: LinearOutcome,
  program: ParsedProgram,
  report: Report<LinearOutcome>,
): LinearOutcome {
  const unexplained = { ...verdict, summary: `${verdict.summary} No conflict is singled out yet.` };
  report(() => unexplained, true);
  const conflict = writeConflict(program);
  return conflict ? { ...verdict, conflict } : unexplained;
}

const objective = ({ goal }: ParsedProgram, value: number): Figure => [
  goal === 'maximize' ? 'Maximum' : 'Minimum',
  formatNumber(value, 10),
];

function solverFor({ quadratic, matrix }: ParsedProgram) {
  if (!quadratic) return simplex;
  return matrix.rows + matrix.columns <= MOST_DENSE ? activeSet : interiorPoint;
}

function solveContinuous(program: ParsedProgram, report: Report<LinearOutcome>): LinearOutcome {
  const step = program.quadratic ? 'step' : 'pivot';
  const result = solverFor(program)(program, {
    onIteration: ({ x, value, iterations }) =>
      report(() => ({
        summary: `The point after ${count(iterations, step)}. It may break constraints.`,
        solved: false,
        program: outline(program),
        figures: [['Objective so far', formatNumber(value, 10)]],
        x,
      })),
  });
  const pivots: Figure = [program.quadratic ? 'Steps' : 'Pivots', String(result.iterations)];
  const ended = {
    summary: ENDINGS[result.status] ?? result.message,
    solved: result.converged,
    program: outline(program),
    figures: [['Status', result.status], pivots] satisfies Figure[],
  };
  if (result.status === 'infeasible') return withConflict(ended, program, report);
  if (result.status === 'unbounded') return { ...ended, direction: result.ray };
  const { x, activities, duals, reducedCosts } = result;
  if (!result.converged) return result.feasible ? { ...ended, x, activities } : ended;
  const hasRanges =
    !program.quadratic && x.length + duals.length <= MOST_RANGES && 'basis' in result;
  const ranges = hasRanges ? sensitivity(program, result) : undefined;
  const figures = [objective(program, result.value), ...ended.figures];
  return { ...ended, figures, x, activities, duals, reducedCosts, ranges };
}

/** An integer program has no duals. These are those of what is left once its integers are fixed. */
function priceWithIntegersFixed(program: ParsedProgram, x: Float64Array): Partial<LinearOutcome> {
  const bounds = { lower: program.bounds.lower.slice(), upper: program.bounds.upper.slice() };
  for (const j of program.integers ?? []) bounds.lower[j] = bounds.upper[j] = x[j];
  const fixed = simplex({ ...program, bounds }, { relax: true });
  if (!fixed.converged) return {};
  const { activities, duals, reducedCosts } = fixed;
  return { x: fixed.x, activities, duals, reducedCosts };
}

function solveInteger(program: ParsedProgram, report: Report<LinearOutcome>): LinearOutcome {
  const soFar = (state: BranchAndBoundProgress<ParsedProgram>): LinearOutcome => ({
    summary: state.feasible
      ? `The best solution after ${count(state.nodes, 'node')}. It is not proven optimal.`
      : `No integer solution after ${count(state.nodes, 'node')}.`,
    solved: false,
    program: outline(program),
    figures: [
      ['Best so far', formatNumber(state.value, 10)],
      ['Bound', formatNumber(state.bound, 10)],
      ['Nodes', String(state.nodes)],
    ],
    x: state.feasible ? state.x : undefined,
  });
  let best = Number.NaN;
  const result = branchAndBound(program, {
    onIteration(state) {
      // A better solution is sent at once, so that a stop cannot lose it.
      report(() => soFar(state), state.feasible && state.value !== best);
      best = state.value;
    },
  });
  const status: Figure = ['Status', result.status];
  const ended = { ...soFar(result), summary: ENDINGS[result.status] ?? result.message };
  if (result.status === 'infeasible' || result.status === 'unbounded') {
    const verdict = { ...ended, figures: [status], x: undefined };
    return result.status === 'infeasible' ? withConflict(verdict, program, report) : verdict;
  }
  if (!result.converged) return { ...ended, figures: [...ended.figures, status] };
  const figures: Figure[] = [
    objective(program, result.value),
    status,
    ['Nodes', `${result.nodes}`],
  ];
  return { ...ended, solved: true, figures, ...priceWithIntegersFixed(program, result.x) };
}

export function solveLinear({ text }: LinearJob, report: Report<LinearOutcome>): LinearOutcome {
  const program = readModel(text);
  if (program.quadratic && program.integers) {
    throw new InputError('A model may have a quadratic objective or integer variables, not both.');
  }
  const solve = program.integers ? solveInteger : solveContinuous;
  return { ...solve(program, report), warnings: program.warnings };
}
