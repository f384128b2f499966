// The two charts of the Minimize tab: the paths over the contours, and the convergence curves.

import * as Plot from '@observablehq/plot';
import { extent } from '../extent.js';
import { shorten } from '../input-error.js';
import { chart, type Drawing } from '../ui/chart.js';
import { labelWidth, tickFormat } from '../ui/ticks.js';
import { isWithin, type MinimizeJob } from './job.js';
import type { Pair } from './problem.js';
import { last, type MinimizeOutcome, type Point, type Trace } from './solve.js';
import type { Terrain } from './terrain.js';

const LEVELS = 14;

/** Each step of a path gets a dot unless there are more than this. */
const MOST_DOTS = 300;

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

function terrainMarks({ heights, excess, edges }: Terrain, job: MinimizeJob): Plot.Markish[] {
  const side = Math.sqrt(heights.length);
  const [[x1, x2], [y1, y2]] = [job.xRange, job.yRange];
  const grid = { width: side, height: side, x1, x2, y1, y2, clip: true };
  const thresholds = chooseLevels(heights);
  // Each short line is followed by a gap.
  const outline = edges.flatMap((ends) => [...ends, [Number.NaN, Number.NaN]]);
  const shade = { thresholds: [Number.MIN_VALUE], fill: 'currentColor', className: 'infeasible' };
  return [
    thresholds.length > 1
      ? Plot.contour(heights, { ...grid, thresholds, className: 'contours' })
      : null,
    excess.some((each) => each > 0) ? Plot.contour(excess, { ...grid, ...shade }) : null,
    edges.length ? Plot.line(outline, { className: 'edge', clip: true }) : null,
  ];
}

function pathMarks(trace: Trace, { xRange, yRange }: MinimizeJob): Plot.Markish[] {
  // A path that runs off to infinity must stay within what an SVG can draw.
  const near = (at: number, [from, to]: Pair) =>
    Math.min(to + 1e3 * (to - from), Math.max(from - 1e3 * (to - from), at));
  const points = trace.path.map(({ x: [x, y] }) => [near(x, xRange), near(y, yRange)]);
  const optima = trace.ending?.optima?.map(({ x }) => [x[0], x[1]]) ?? [];
  const style = { className: trace.solver, clip: true };
  return [
    Plot.line(points, { ...style, strokeWidth: 1.8 }),
    points.length <= MOST_DOTS ? Plot.dot(points, { ...style, r: 2, fill: 'currentColor' }) : null,
    Plot.dot(optima, { ...style, symbol: 'times', r: 3.5, strokeWidth: 1.8 }),
    Plot.dot(points.slice(-1), { ...style, r: 6, strokeWidth: 2 }),
  ];
}

export function plotMap(
  outcome: MinimizeOutcome,
  job: MinimizeJob,
  onPick: (start: Pair) => void,
): HTMLElement {
  const listen = (drawing: Drawing) =>
    drawing.addEventListener('click', (event) => {
      const { clientX, clientY } = event as MouseEvent;
      const { left, top } = drawing.getBoundingClientRect();
      const x: number = drawing.scale('x')?.invert?.(clientX - left);
      const y: number = drawing.scale('y')?.invert?.(clientY - top);
      if (isWithin(x, job.xRange) && isWithin(y, job.yRange)) onPick([x, y]);
    });
  const box = chart(
    'The paths of the solvers over the contours',
    (width) => ({
      height: heightFor(width),
      marginTop: 24,
      marginLeft: 14 + labelWidth(job.yRange),
      marginRight: labelWidth(job.xRange) / 2,
      marginBottom: 36,
      x: { domain: job.xRange, label: shorten(job.names[0]), tickFormat, ticks: 5 },
      y: { domain: job.yRange, label: shorten(job.names[1]), tickFormat, ticks: 5 },
      marks: [
        ...terrainMarks(outcome.terrain, job),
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

export function plotConvergence(traces: Trace[], { goal }: MinimizeJob): HTMLElement {
  const ends = traces.map(last);
  // A point that breaks a constraint may have a better value than the optimum.
  const eligible = ends.some(({ feasible }) => feasible)
    ? ends.filter(({ feasible }) => feasible)
    : ends;
  const best = extent(eligible.map(({ value }) => value))[goal === 'maximize' ? 1 : 0];
  const gaps = traces
    .flatMap(({ path }) => path.map(({ value }) => Math.abs(value - best)))
    .filter((gap) => gap > 0 && gap < Infinity);
  const [least, greatest] = gaps.length ? extent(gaps) : [1, 1];
  // A gap of 0 has no place on a log scale, and one far below rounding error no meaning.
  const floor = Math.max(least / 10, greatest * 1e-18, 1e-300);
  const gap = ({ value }: Point) =>
    Number.isFinite(value) ? Math.max(floor, Math.abs(value - best)) : NaN;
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
      label: 'distance from the best value found',
      grid: true,
      ticks: 6,
      tickFormat: '.0e',
    },
    marks: traces.flatMap(({ path, solver }) => {
      const style = { x: 'evaluations', curve: 'step-after', className: solver } as const;
      const whileFeasible = (point: Point) => (point.feasible ? gap(point) : NaN);
      return [
        path.every(({ feasible }) => feasible)
          ? null
          : Plot.line(path, { ...style, y: gap, strokeDasharray: '3 3' }),
        Plot.line(path, { ...style, y: whileFeasible, strokeWidth: 2 }),
      ];
    }),
  }));
}
