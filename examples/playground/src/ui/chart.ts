import * as Plot from '@observablehq/plot';
import { element } from './dom.js';
import { onWidth } from './resize.js';

export type Drawing = ReturnType<typeof Plot.plot>;

/** How to draw each chart on the page, at a given width. */
const painters = new WeakMap<Element, (width: number) => Drawing>();

/** A place for a plot that is drawn at its real width, so that its text keeps its size. */
export function chart(
  label: string,
  options: (width: number) => Plot.PlotOptions,
  onDrawn?: (drawing: Drawing) => void,
): HTMLElement {
  const box = element('div', 'chart');
  painters.set(box, (width) => {
    const drawing = Plot.plot({ width, ariaLabel: label, ...options(width) });
    // A strict content security policy forbids Plot's inline style sheet; charts.css stands in.
    drawing.querySelector('style')?.remove();
    drawing.setAttribute('role', 'img');
    return drawing;
  });
  onWidth(box, (width) => {
    const drawing = drawAt(box, width);
    onDrawn?.(drawing);
    box.replaceChildren(drawing);
  });
  return box;
}

/** A new drawing of a chart, which is not on the page. */
export function drawAt(box: Element, width: number): Drawing {
  const paint = painters.get(box);
  if (!paint) throw new Error('The element is not a chart.');
  return paint(width);
}
