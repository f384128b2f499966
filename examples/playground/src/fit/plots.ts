// The two charts of a fit: the data under the curve and its bands, and the residuals.

import * as Plot from '@observablehq/plot';
import type { Band } from '@optim/fitting';
import { extent } from '../extent.js';
import { count, formatNumber } from '../format.js';
import { shorten } from '../input-error.js';
import type { Observations } from '../table/select.js';
import { formatTime } from '../table/times.js';
import { chart } from '../ui/chart.js';
import { labelWidth, tickFormat } from '../ui/ticks.js';
import { type Axis, createXAxis, createYAxis } from './axes.js';
import type { FitOutcome } from './solve.js';

export interface LogAxes {
  x: boolean;
  y: boolean;
}

/** An SVG with more dots than this is slow, and shows no more. */
const MOST_DOTS = 2000;

/** This many of the largest residuals are always drawn. */
const OUTLIERS = 20;

interface Dot {
  x: number;
  y: number;
  residual: number;
  sigma: number;
  sigmaX: number;
  line: number;
}

/** All the points, or a sample of them together with the worst outliers. */
function sample(dots: Dot[]): Dot[] {
  if (dots.length <= MOST_DOTS) return dots;
  // Even steps through this order give a fair sample of the scatter.
  const sorted = dots.toSorted((a, b) => Math.abs(b.residual) - Math.abs(a.residual));
  const stride = Math.ceil(dots.length / MOST_DOTS);
  return sorted.filter((_, rank) => rank < OUTLIERS || rank % stride === 0);
}

/**
 * The steps in which the curve is drawn: where each is, and its index in the curve. On a log axis an
 * x of 0 gets a short stroke of its own, and then a gap.
 */
function traceOf(grid: number[], { x }: Observations, axis: Axis, isLog: boolean) {
  const [least] = extent(isLog ? x.filter((value) => value > 0) : x);
  const steps = grid.flatMap((at, i) => (at >= least ? { at: axis.place(at), i } : []));
  const i = grid.indexOf(0);
  if (!isLog || i < 0 || !x.includes(0)) return steps;
  const zero = axis.place(0);
  const end = zero + 0.4 * (axis.place(least) - zero);
  return [{ at: zero, i }, { at: end, i }, { at: Number.NaN, i }, ...steps];
}

export function plotFit(outcome: FitOutcome, data: Observations, log: LogAxes) {
  const { curve, confidence, prediction, residuals } = outcome;
  const all = data.x.map((x, i): Dot => {
    const [sigma, sigmaX] = [data.sigma?.[i] ?? 0, data.sigmaX?.[i] ?? 0];
    return { x, y: data.y[i], residual: residuals[i], sigma, sigmaX, line: data.lines[i] };
  });
  const placed = all.filter(({ x, y }) => (!log.x || x >= 0) && (!log.y || y > 0));
  const dots = sample(placed);

  const xAxis = createXAxis(data, log.x);
  const trace = traceOf(curve.x, data, xAxis, log.x);
  const along = (ys: number[]) => trace.map(({ i }) => ys[i]);
  const edges = [confidence, prediction].flatMap((band) => (band ? [band.lower, band.upper] : []));
  const ends = dots.flatMap(({ y, sigma }) => [y - sigma, y, y + sigma]);
  const yAxis = createYAxis(ends, [curve.y, ...edges].map(along), log.y);

  const steps = trace.map(({ at }) => at);
  const drawn = (ys: number[]) => along(ys).map(yAxis.place);
  const area = ({ lower, upper }: Band, className: string) =>
    Plot.areaY(steps, { x: steps, y1: drawn(lower), y2: drawn(upper), className, clip: true });
  const x = (dot: Dot) => xAxis.place(dot.x);
  const bars = { className: 'error-bars', clip: true };
  const errorBars = (field: 'y' | 'residual', place = (y: number) => y) =>
    Plot.ruleX(data.sigma ? dots : [], {
      x,
      y1: (dot: Dot) => place(dot[field] - dot.sigma),
      y2: (dot: Dot) => place(dot[field] + dot.sigma),
      ...bars,
    });
  const errorBarsOfX = Plot.ruleY(data.sigmaX ? dots : [], {
    y: (dot: Dot) => yAxis.place(dot.y),
    x1: (dot: Dot) => xAxis.place(Math.max(dot.x - dot.sigmaX, log.x ? 0 : -Infinity)),
    x2: (dot: Dot) => xAxis.place(dot.x + dot.sigmaX),
    ...bars,
  });
  const points = (y: (dot: Dot) => number, r: number) =>
    Plot.dot(dots, {
      x,
      y,
      r: dots.length > MOST_DOTS / 5 ? r / 2 : r,
      title: (dot: Dot) => `Line ${dot.line}: ${formatNumber(dot.x)}, ${formatNumber(dot.y)}`,
      fill: 'currentColor',
      className: 'points',
    });

  const misses = extent([0, ...dots.flatMap(({ residual: r, sigma }) => [r - sigma, r + sigma])]);
  const marginLeft = 14 + Math.max(yAxis.labelWidth, labelWidth(misses));
  const margins = { marginLeft, marginRight: xAxis.labelWidth / 2 };
  const across = (width: number) => ({ ...xAxis.scale(width - marginLeft), inset: 8 });
  // The ticks of dates have two lines, and need no unit.
  const time = log.x ? undefined : data.time;
  const ticksHeight = time?.form === 'date' ? 36 : 24;
  let xLabel = shorten(time ? data.labels.x.replace(/ \(\w+\)$/, '') : data.labels.x);
  // Ticks within one year do not name it.
  if (time?.form === 'date') xLabel += `, from ${formatTime('date', time.origin)}`;

  const charts = [
    chart('The data and the fitted curve', (width) => ({
      ...margins,
      height: Math.min(340, 0.75 * width),
      marginTop: 26,
      marginBottom: ticksHeight,
      x: { ...across(width), label: null },
      y: { ...yAxis.scale(0), label: shorten(data.labels.y), grid: true },
      marks: [
        prediction && area(prediction, 'prediction'),
        confidence && area(confidence, 'confidence'),
        errorBars('y', yAxis.place),
        errorBarsOfX,
        points((dot) => yAxis.place(dot.y), 2.8),
        Plot.line(steps, { x: steps, y: drawn(curve.y), className: 'curve', clip: true }),
      ],
    })),
    chart('The residuals', (width) => ({
      ...margins,
      height: 121 + ticksHeight,
      marginTop: 24,
      marginBottom: ticksHeight + 16,
      x: { ...across(width), label: xLabel },
      y: { label: 'residual', grid: true, ticks: 3, inset: 6, tickFormat },
      marks: [
        Plot.ruleY([0], { className: 'curve' }),
        errorBars('residual'),
        points((dot) => dot.residual, 2.2),
      ],
    })),
  ];

  const notes: string[] = [];
  if (placed.length < all.length) {
    const hidden = count(all.length - placed.length, 'point');
    notes.push(`A log axis has no place for ${hidden}. All are fitted.`);
  }
  if (dots.length < placed.length) {
    notes.push(
      `All ${count(all.length, 'point')} are fitted. A sample is drawn, with the worst outliers.`,
    );
  }
  if (yAxis.isCut) {
    const where = log.y ? 'reaches 0, or is far from the data' : 'is far from the data';
    notes.push(`The curve or a band runs off the chart where it ${where}.`);
  }
  return { charts, notes };
}
