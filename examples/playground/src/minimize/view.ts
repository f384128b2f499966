import * as Plot from '@observablehq/plot';
import type { Progress } from '@optim/direct';
import { extent } from '../extent.js';
import { formatNumber } from '../format.js';
import { chart, type Drawing } from '../ui/chart.js';
import { card, element, hint, keyed, legend } from '../ui/dom.js';
import { table } from '../ui/table.js';
import { labelWidth, tickFormat } from '../ui/ticks.js';
import type { Pair } from './landscapes.js';
import type { MinimizeJob, MinimizeOutcome, Trace } from './solve.js';
import { SOLVER_LABELS } from './solver-names.js';

const LEVELS = 14;

/** Each step of a path gets a dot unless there are more than this. */
const MOST_DOTS = 300;

const last = ({ path }: Trace): Progress<Pair> => path[path.length - 1];

const heightFor = (width: number): number => Math.min(440, Math.max(280, 0.95 * width));

/** Levels by rank, closer together near the bottom, so that any function shows its valleys. */
function chooseLevels(heights: number[]): number[] {
  const sorted = heights.filter(Number.isFinite).sort((a, b) => a - b);
  const share = (k: number) => (k / LEVELS) ** 2;
  const levels = Array.from(
    { length: LEVELS },
    (_, k) => sorted[Math.floor(share(k) * sorted.length)],
  );
  return sorted.length ? [...new Set(levels)] : [];
}

function contours(heights: number[], { xRange, yRange }: MinimizeJob): Plot.Markish {
  const side = Math.sqrt(heights.length);
  const thresholds = chooseLevels(heights);
  if (thresholds.length < 2) return null;
  return Plot.contour(heights, {
    width: side,
    height: side,
    x1: xRange[0],
    x2: xRange[1],
    y1: yRange[0],
    y2: yRange[1],
    thresholds,
    className: 'contours',
    clip: true,
  });
}

function pathMarks(trace: Trace, { xRange, yRange }: MinimizeJob): Plot.Markish[] {
  // A path that runs off to infinity must stay within what an SVG can draw.
  const near = (at: number, [from, to]: Pair) =>
    Math.min(to + 1e3 * (to - from), Math.max(from - 1e3 * (to - from), at));
  const points = trace.path.map(({ x: [x, y] }) => [near(x, xRange), near(y, yRange)]);
  const style = { className: trace.solver, clip: true };
  return [
    Plot.line(points, { ...style, strokeWidth: 1.8 }),
    points.length <= MOST_DOTS ? Plot.dot(points, { ...style, r: 2, fill: 'currentColor' }) : null,
    Plot.dot(points.slice(-1), { ...style, r: 6, strokeWidth: 2 }),
  ];
}

function map(outcome: MinimizeOutcome, job: MinimizeJob, onPick: (start: Pair) => void): Node {
  const listen = (drawing: Drawing) =>
    drawing.addEventListener('click', (event) => {
      const { clientX, clientY } = event as MouseEvent;
      const { left, top } = drawing.getBoundingClientRect();
      const x: number = drawing.scale('x')?.invert?.(clientX - left);
      const y: number = drawing.scale('y')?.invert?.(clientY - top);
      const inside = (at: number, [from, to]: Pair) => at >= from && at <= to;
      if (inside(x, job.xRange) && inside(y, job.yRange)) onPick([x, y]);
    });
  const box = chart(
    'The paths of the solvers over the contours',
    (width) => ({
      height: heightFor(width),
      marginTop: 24,
      marginLeft: 14 + labelWidth(job.yRange),
      marginRight: labelWidth(job.xRange) / 2,
      marginBottom: 36,
      x: { domain: job.xRange, label: 'x', tickFormat, ticks: 5 },
      y: { domain: job.yRange, label: 'y', tickFormat, ticks: 5 },
      marks: [
        contours(outcome.heights, job),
        Plot.frame({ className: 'frame' }),
        ...outcome.traces.flatMap((trace) => pathMarks(trace, job)),
        Plot.dot([job.start], { r: 5, fill: 'currentColor', className: 'start', clip: true }),
      ],
    }),
    listen,
  );
  box.classList.add('pickable');
  return box;
}

function convergence(traces: Trace[]): Node {
  const values = traces.flatMap(({ path }) => path.map(({ value }) => value));
  const [lowest] = extent(values);
  const gaps = values.map((value) => value - lowest).filter((gap) => gap > 0 && gap < Infinity);
  const [least, greatest] = gaps.length ? extent(gaps) : [1, 1];
  // A gap of 0 has no place on a log scale, and one far below rounding error no meaning.
  const floor = Math.max(least / 10, greatest * 1e-18, 1e-300);
  const gap = ({ value }: Progress<Pair>) =>
    Number.isFinite(value) ? Math.max(floor, value - lowest) : NaN;
  const most = Math.max(10, ...traces.map((trace) => last(trace).evaluations));
  const decades = Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, k) => 10 ** k);
  return chart('The convergence of the solvers', (width) => ({
    height: heightFor(width),
    marginTop: 24,
    marginLeft: 50,
    marginBottom: 36,
    x: { type: 'log', domain: [1, most], label: 'evaluations', ticks: decades, tickFormat },
    y: {
      type: 'log',
      domain: [floor, Math.max(greatest, 10 * floor)],
      label: 'height above the lowest value found',
      grid: true,
      ticks: 6,
      tickFormat: '.0e',
    },
    marks: traces.map(({ path, solver }) =>
      Plot.line(path, {
        x: 'evaluations',
        y: gap,
        curve: 'step-after',
        strokeWidth: 2,
        className: solver,
      }),
    ),
  }));
}

export function viewMinimize(
  outcome: MinimizeOutcome,
  job: MinimizeJob,
  onPick: (start: Pair) => void,
): Node[] {
  const { traces } = outcome;
  const rows = traces.map((trace) => {
    const { x, value, evaluations } = last(trace);
    return [
      keyed(trace.solver, SOLVER_LABELS[trace.solver]),
      trace.ending?.status ?? 'unfinished',
      formatNumber(value),
      String(evaluations),
      ...x.map((at) => formatNumber(at)),
    ];
  });
  const failures = traces.flatMap(({ solver, ending }) =>
    ending && ending.status !== 'converged'
      ? hint(`${SOLVER_LABELS[solver]}: ${ending.message}`)
      : [],
  );
  const keys = legend(traces.map(({ solver }) => [solver, SOLVER_LABELS[solver]]));
  return [
    card(
      'Paths and convergence',
      keys,
      element('div', 'pair', map(outcome, job, onPick), convergence(traces)),
      hint('Bluer is lower ground. Click or tap the map to start from there.'),
    ),
    card(
      'Results',
      table('Results', ['Solver', 'Status', 'Value', 'Evaluations', 'x', 'y'], rows),
      ...failures,
    ),
  ];
}
