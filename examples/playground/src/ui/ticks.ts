// The ticks of an axis, and the room that their labels need.

import type * as Plot from '@observablehq/plot';
import { digitsFor, formatNumber } from '../format.js';

/** The width of a digit in the charts' font, in pixels. */
const CHARACTER_WIDTH = 7.5;

/** Ticks that stay short and distinct in any units. */
export const tickFormat = (value: number): string => formatNumber(value, 12);

export const textWidth = (text: string): number => CHARACTER_WIDTH * text.length;

/** About the width, in pixels, of the longest tick label on an axis between two ends. */
export function labelWidth([from, to]: number[]): number {
  // Ticks are round, but may be as fine as a tenth of the range, which an end such as 0 hides.
  const step = 10 ** Math.floor(Math.log10((to - from) / 10));
  const ends = [from, from + step, to - step, to].filter(Number.isFinite);
  const labels = ends.map((end) => formatNumber(end, digitsFor(end, to - from)));
  return Math.max(textWidth('000'), ...labels.map(textWidth));
}

/** Even steps of a round size, two to five of them. */
function evenTicks([from, to]: number[]): number[] {
  const decade = 10 ** Math.floor(Math.log10((to - from) / 2));
  const step = decade * ([5, 2, 1].find((size) => size * decade <= (to - from) / 2) ?? 1);
  const first = Math.ceil(from / step);
  const ticks = Array.from(
    { length: Math.floor(to / step) - first + 1 },
    (_, k) => (first + k) * step,
  );
  return ticks.length ? ticks : [from];
}

/** Round values for a log axis: powers of ten, at most `most` of them, or finer ones on a short axis. */
export function logTicks([from, to]: number[], most: number): number[] {
  const first = Math.floor(Math.log10(from));
  const powers = Array.from({ length: Math.ceil(Math.log10(to)) - first + 1 }, (_, k) => first + k);
  const within = (digits: number[], stride: number) =>
    powers
      .filter((power) => power % stride === 0)
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((tick) => tick >= from && tick <= to);
  const [fine, decades] = [within([1, 2, 5], 1), within([1], 1)];
  if (fine.length < 3) return evenTicks([from, to]);
  if (decades.length < 2 || (decades.length < 4 && fine.length <= most)) return fine;
  return within([1], Math.max(1, Math.ceil(decades.length / most)));
}

/**
 * Ticks at the places of these values, labelled with the values. Log axes are drawn so, on a linear
 * scale of logarithms, because Plot's own log scale leaves labels out.
 */
export const ticksAt = (values: number[], place: (value: number) => number): Plot.ScaleOptions => ({
  ticks: values.map(place),
  tickFormat: (_: number, k: number) => tickFormat(values[k]),
});
