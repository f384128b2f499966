// The axes of a fit's chart: their kind, their range and their ticks.

import type * as Plot from '@observablehq/plot';
import { extent } from '../extent.js';
import type { Observations } from '../table/select.js';
import { formatTime, type TimeScale, toMilliseconds } from '../table/times.js';
import { labelWidth, logTicks, textWidth, tickFormat, ticksAt } from '../ui/ticks.js';

export interface Axis {
  /** Where a value is drawn, in the scale's own terms; or NaN if the axis has no place for it. */
  place(value: number): number;
  /** Plot's options for the axis, given its length in pixels. */
  scale(length: number): Plot.ScaleOptions;
  /** About the width of its longest label, in pixels. */
  labelWidth: number;
}

/** Room beyond what is drawn, as a share of its range. */
const PADDING = 0.05;

/** An axis grows by up to this many times the range of the data, to hold the curve and its bands. */
const MOST_GROWTH = 20;

/** How far left of the least x a log axis puts an x of 0, as a share of its range. */
const ZERO_GAP = 0.14;

/** Whether x spans two decades or more, and is spread more evenly in its logarithm, as doses are. */
export function suitsLogAxis({ x, time }: Observations): boolean {
  if (time || x.some((value) => value < 0)) return false;
  const sorted = [...new Set(x)].filter((value) => value > 0).sort((a, b) => a - b);
  const [least, median, most] = [0, 0.5, 1].map((k) => sorted[Math.floor(k * (sorted.length - 1))]);
  const offCentre = (f: (value: number) => number) =>
    Math.abs((f(median) - f(least)) / (f(most) - f(least)) - 0.5);
  return most >= 100 * least && offCentre(Math.log) < offCentre((value) => value);
}

const logLabelWidth = (domain: number[]): number =>
  Math.max(...logTicks(domain, Infinity).map((tick) => textWidth(tickFormat(tick))));

function linearAxis(domain: number[]): Axis {
  const width = labelWidth(domain);
  return {
    place: (x) => x,
    labelWidth: width,
    scale: (length) => ({
      domain,
      tickFormat,
      ticks: Math.max(1, Math.floor(length / (50 + 1.5 * width))),
    }),
  };
}

function timeAxis(range: number[], time: TimeScale): Axis {
  const place = (x: number) => toMilliseconds(time, x);
  const domain = range.map(place);
  const clock = (at: Date) => formatTime(time.form, +at);
  return {
    place,
    labelWidth: textWidth('00:00:00'),
    scale: (length) => ({
      type: 'utc',
      domain,
      ticks: Math.max(2, Math.floor(length / 90)),
      ...(time.form !== 'date' && { tickFormat: clock }),
    }),
  };
}

/** Controls at a dose of 0 are drawn apart on the left, as is the custom. */
function logAxis(range: number[], hasZero: boolean): Axis {
  const [from, to] = range.map(Math.log10);
  const zero = from - ZERO_GAP * (to - from || 1);
  const place = (x: number) => (x === 0 ? zero : Math.log10(x));
  const width = logLabelWidth(range);
  return {
    place,
    labelWidth: width,
    scale(length) {
      const ticks = logTicks(range, Math.max(2, Math.floor(length / (20 + width))));
      return {
        domain: [hasZero ? zero : from, to],
        ...ticksAt(hasZero ? [0, ...ticks] : ticks, place),
      };
    },
  };
}

export function createXAxis({ x, time }: Observations, isLog: boolean): Axis {
  if (isLog) return logAxis(extent(x.filter((value) => value > 0)), x.includes(0));
  return time ? timeAxis(extent(x), time) : linearAxis(extent(x));
}

/**
 * The range that holds the data and each of the `lines` whole. A line that would flatten the data,
 * as a curve does beside a pole, is left to run off the chart, and then `isCut` is true.
 */
export function rangeFor(data: number[], lines: number[][]): { range: number[]; isCut: boolean } {
  const [low, high] = extent(data);
  const span = high - low || Math.abs(high) || 1;
  const within = (growth: number) => (y: number) =>
    y >= low - growth * span && y <= high + growth * span;
  let isCut = false;
  const held = lines.flatMap((line) => {
    const known = line.filter((y) => !Number.isNaN(y));
    if (known.every(within(MOST_GROWTH))) return known;
    isCut = true;
    return known.filter(within(0.5));
  });
  const [from, to] = extent([low, high, ...held]);
  const room = PADDING * (to - from || span);
  return { range: [from - room, to + room], isCut };
}

/** The y axis, whose `place` keeps a value that is far off the chart within what SVG can draw. */
export function createYAxis(data: number[], lines: number[][], isLog: boolean) {
  const forward = isLog ? (y: number) => Math.log10(Math.max(y, 0)) : (y: number) => y;
  const { range: domain, isCut } = rangeFor(
    data.map(forward),
    lines.map((line) => line.map(forward)),
  );
  const [from, to] = domain;
  const reach = 100 * (to - from);
  const ends = domain.map((end) =>
    Math.min(Number.MAX_VALUE, Math.max(Number.MIN_VALUE, 10 ** end)),
  );
  const axis: Axis = {
    place: (y) => Math.min(to + reach, Math.max(from - reach, forward(y))),
    labelWidth: isLog ? logLabelWidth(ends) : labelWidth(domain),
    scale: () => ({
      domain,
      ...(isLog ? ticksAt(logTicks(ends, 8), forward) : { tickFormat, ticks: 6 }),
    }),
  };
  return { ...axis, isCut };
}
