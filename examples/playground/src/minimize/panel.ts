// The form of the Minimize tab.

import { shorten } from '../input-error.js';
import { element, find, keyed } from '../ui/dom.js';
import { createForm, type Form, fillMenus } from '../ui/form.js';
import { createSession } from '../ui/session.js';
import { EXAMPLES } from './examples.js';
import { createJob, type MinimizeJob, usableSolvers } from './job.js';
import { type Pair, readProblem } from './problem.js';
import { canTake, SOLVER_LABELS, type SolverName } from './solver-names.js';
import { MENUS, type MinimizeState } from './state.js';
import { viewMinimize } from './view.js';

export function setUpMinimize(panel: HTMLElement, onChange: () => void): Form<MinimizeState> {
  fillMenus(panel, MENUS);
  for (const [value, label] of Object.entries(SOLVER_LABELS)) {
    const box = Object.assign(element('input', ''), { type: 'checkbox', name: 'solvers', value });
    find(panel, '.solvers', HTMLElement).append(
      element('label', 'check', box, keyed(value, label)),
    );
  }
  const session = createSession('minimize', panel, prepare, (outcome, job) =>
    viewMinimize(outcome, job, (start) => startFrom(start, job)),
  );
  const form: Form<MinimizeState> = createForm(panel, EXAMPLES, {
    onLoad: () => session.run(),
    onEdit,
    onChange,
  });

  function onEdit(patch: Partial<MinimizeState>, isTyping: boolean): void {
    // The first constraint may rule out all the chosen solvers.
    if (patch.constraints && !usableSolvers(form.state).length) {
      form.derive({ solvers: [...form.state.solvers, 'sqp', 'cobyqa'] });
    }
    session.run(isTyping);
  }

  function showNames(names: string[]): void {
    for (const [j, row] of panel.querySelectorAll('.setting:not(.head)').entries()) {
      const [label, ...inputs] = row.children;
      label.textContent = shorten(names[j]);
      for (const [k, role] of ['Start of', 'Lowest', 'Highest'].entries()) {
        inputs[k].ariaLabel = `${role} ${names[j]}`;
      }
    }
  }

  function prepare(): MinimizeJob {
    const { formula, constraints } = form.state;
    for (const box of panel.querySelectorAll<HTMLInputElement>('[name=solvers]')) {
      box.disabled = !canTake(box.value as SolverName, form.state);
    }
    const { names } = readProblem(formula, constraints);
    showNames(names);
    return createJob(form.state, names);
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
