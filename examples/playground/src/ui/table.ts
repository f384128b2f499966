import { type Child, element } from './dom.js';
import { onWidth } from './resize.js';

/**
 * A table in which each row's first cell names it. Where the columns do not fit, each row becomes a
 * block of labelled values: a number that is cut off at the edge reads as another number.
 */
export function table(label: string, head: string[], rows: Child[][]): HTMLElement {
  function line([name, ...cells]: Child[]): HTMLElement {
    const header = element('th', '', name);
    header.scope = 'row';
    const values = cells.map((cell, j) => {
      const value = element('td', '', cell);
      value.dataset.label = head[j + 1];
      return value;
    });
    return element('tr', '', header, ...values);
  }
  const grid = element(
    'table',
    '',
    element('thead', '', element('tr', '', ...head.map((text) => element('th', '', text)))),
    element('tbody', '', ...rows.map(line)),
  );
  grid.ariaLabel = label;
  const scroller = element('div', 'scroller', grid);
  scroller.tabIndex = 0;
  onWidth(scroller, () => {
    scroller.classList.remove('stacked');
    scroller.classList.toggle('stacked', scroller.scrollWidth > scroller.clientWidth);
  });
  return scroller;
}
