// The form of the Minimize tab.

import { InputError } from '../input-error.js';
import { element, find, keyed } from '../ui/dom.js';
import { createForm, type Form } from '../ui/form.js';
import { createSession } from '../ui/session.js';
import { readTyped } from '../ui/typed-number.js';
import { LANDSCAPES, type Pair } from './landscapes.js';
import type { MinimizeJob } from './solve.js';
import { SOLVER_LABELS } from './solver-names.js';
import { type MinimizeState, minimizeState } from './state.js';
import { viewMinimize } from './view.js';

const EXAMPLES = LANDSCAPES.map(({ label, formula, ...pairs }) => {
  const [xStart, yStart, xFrom, xTo, yFrom, yTo] = [pairs.start, pairs.xRange, pairs.yRange]
    .flat()
    .map(String);
  return minimizeState({ example: label, formula, xStart, yStart, xFrom, xTo, yFrom, yTo });
});

export function setUpMinimize(panel: HTMLElement, onChange: () => void): Form<MinimizeState> {
  for (const [value, label] of Object.entries(SOLVER_LABELS)) {
    const box = Object.assign(element('input', ''), { type: 'checkbox', name: 'solvers', value });
    find(panel, '.solvers', HTMLElement).append(
      element('label', 'check', box, keyed(value, label)),
    );
  }
  const session = createSession('minimize', panel, prepare, (outcome, job) =>
    viewMinimize(outcome, job, (start) => startFrom(start, job)),
  );
  const form = createForm(panel, EXAMPLES, {
    onLoad: () => session.run(),
    onEdit: (_, isTyping) => session.run(isTyping),
    onChange,
  });

  function readRange(axis: 'x' | 'y'): Pair {
    const from = readTyped(form.state[`${axis}From`], `The lowest ${axis}`);
    const to = readTyped(form.state[`${axis}To`], `The highest ${axis}`);
    if (from >= to) throw new InputError(`The range of ${axis} must rise.`);
    return [from, to];
  }

  function prepare(): MinimizeJob {
    const { formula, solvers, xStart, yStart } = form.state;
    if (!solvers.length) throw new InputError('Choose at least one solver.');
    const start: Pair = [readTyped(xStart, 'The start of x'), readTyped(yStart, 'The start of y')];
    return { formula, start, xRange: readRange('x'), yRange: readRange('y'), solvers };
  }

  function startFrom([x, y]: Pair, { xRange, yRange }: MinimizeJob): void {
    // Digits finer than a pixel are clutter.
    const round = (at: number, [from, to]: Pair) => {
      const unit = 10 ** Math.floor(Math.log10((to - from) / 300));
      return String(Number((Math.round(at / unit) * unit).toPrecision(15)));
    };
    form.edit({ xStart: round(x, xRange), yStart: round(y, yRange) });
  }

  return form;
}
