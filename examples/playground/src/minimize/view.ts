import { toCsv } from '../csv.js';
import { formatNumber } from '../format.js';
import { shorten } from '../input-error.js';
import { actions, card, element, hint, keyed, legend, warningsCard } from '../ui/dom.js';
import { saveButton } from '../ui/save.js';
import { toSvgFile } from '../ui/svg-file.js';
import { table } from '../ui/table.js';
import type { MinimizeJob } from './job.js';
import { plotConvergence, plotMap } from './plots.js';
import type { Pair } from './problem.js';
import { last, type MinimizeOutcome, type Trace } from './solve.js';
import { SOLVER_LABELS } from './solver-names.js';

const SIGNS = { '<=': '≤', '>=': '≥', '=': '=' };

function statusOf(trace: Trace): string {
  const status = trace.ending?.status ?? 'unfinished';
  return last(trace).feasible || status === 'infeasible' ? status : `${status}, not feasible`;
}

function mapCard(outcome: MinimizeOutcome, job: MinimizeJob, onPick: (start: Pair) => void) {
  const { traces, terrain } = outcome;
  const entries = traces.map(({ solver }): [string, string] => [solver, SOLVER_LABELS[solver]]);
  if (terrain.edges.length) entries.push(['edge', 'constraint']);
  if (terrain.excess.some((excess) => excess > 0)) entries.push(['infeasible', 'infeasible']);
  const keys = legend(entries);
  const charts = [plotMap(outcome, job, onPick), plotConvergence(traces, job)];
  const hasDashes = traces.some(({ path }) => path.some(({ feasible }) => !feasible));
  const dashes = hasDashes ? ' A convergence curve is dashed while it breaks a constraint.' : '';
  return card(
    'Paths and convergence',
    keys,
    element('div', 'pair', ...charts),
    hint(`Bluer is better. Click or tap the map to start from there.${dashes}`),
    actions(saveButton('Charts as SVG', 'paths.svg', () => toSvgFile(keys, charts))),
  );
}

function resultsCard({ traces }: MinimizeOutcome, { names }: MinimizeJob): HTMLElement {
  const head = ['Solver', 'Status', 'Value', ...names, 'Evaluations'];
  const numbers = (trace: Trace) => [last(trace).value, ...last(trace).x, last(trace).evaluations];
  const rows = traces.map((trace) => [
    keyed(trace.solver, SOLVER_LABELS[trace.solver]),
    statusOf(trace),
    ...numbers(trace).map((value) => formatNumber(value)),
  ]);
  const csv = () =>
    toCsv([
      head,
      ...traces.map((trace) => [SOLVER_LABELS[trace.solver], statusOf(trace), ...numbers(trace)]),
    ]);
  const failures = traces.flatMap(({ solver, ending }) =>
    ending && ending.status !== 'converged'
      ? hint(`${SOLVER_LABELS[solver]}: ${ending.message}`)
      : [],
  );
  return card(
    'Results',
    table('Results', head, rows),
    ...failures,
    actions(saveButton('Results as CSV', 'results.csv', csv)),
  );
}

function constraintsCard({ activities }: MinimizeOutcome): HTMLElement[] {
  if (!activities.length) return [];
  const rows = activities.map(({ name, value, relation, limit, dual = Number.NaN }) => [
    shorten(name),
    formatNumber(value),
    `${SIGNS[relation]} ${formatNumber(limit)}`,
    formatNumber(dual),
  ]);
  return [
    card(
      'Constraints at the best point',
      table('Constraints', ['Constraint', 'Value', 'Limit', 'Dual'], rows),
      hint(
        'Where both sides have variables, the value is the left minus the right. A dual, which SQP finds, is the rate at which the optimum changes as the limit rises.',
      ),
    ),
  ];
}

function optimaCard({ traces }: MinimizeOutcome, { names }: MinimizeJob): HTMLElement[] {
  const optima = traces.flatMap(({ ending }) => ending?.optima ?? []);
  if (optima.length < 2) return [];
  const rows = optima.map(({ x, value }, k) =>
    [k + 1, value, x[0], x[1]].map((each) => formatNumber(each)),
  );
  return [
    card('Local optima from the global search', table('Optima', ['Rank', 'Value', ...names], rows)),
  ];
}

export function viewMinimize(
  outcome: MinimizeOutcome,
  job: MinimizeJob,
  onPick: (start: Pair) => void,
): Node[] {
  return [
    ...warningsCard('Check the result', outcome.warnings),
    mapCard(outcome, job, onPick),
    resultsCard(outcome, job),
    ...constraintsCard(outcome),
    ...optimaCard(outcome, job),
  ];
}
