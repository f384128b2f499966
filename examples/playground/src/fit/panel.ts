// The form of the Fit tab.

import { digitsFor, formatNumber } from '../format.js';
import { find } from '../ui/dom.js';
import { createForm, type Form, fillMenus, showFields } from '../ui/form.js';
import { createSession } from '../ui/session.js';
import { createSourceBox } from '../ui/source-box.js';
import { suitsLogAxis } from './axes.js';
import { createColumnMenus } from './column-menus.js';
import { createExamples } from './examples.js';
import { createJob, type FitJob } from './job.js';
import { buildModel, isSummable, planModel } from './models.js';
import { createSettingsGrid } from './settings-grid.js';
import type { FitOutcome, Parameter } from './solve.js';
import { type FitState, MENUS } from './state.js';
import { viewFit } from './view.js';

/** What was chosen for one table, and must not carry over to another file. */
const UNREAD: Partial<FitState> = {
  x: '',
  y: '',
  sigma: '',
  sigmaX: '',
  decimal: '',
  dateOrder: '',
  clock: '',
  timeUnit: '',
  logX: null,
};

export function setUpFit(panel: HTMLElement, onChange: () => void): Form<FitState> {
  fillMenus(panel, MENUS);
  let fitted: Parameter[] = [];
  const session = createSession('fit', panel, prepare, view);
  const form = createForm(panel, createExamples(), { onLoad, onEdit, onChange });
  const columns = createColumnMenus(panel, form);
  const source = createSourceBox(panel, {
    onEdit: () => form.edit({ table: source.text }, true),
    onLoad: () => form.edit({ ...UNREAD, table: source.text }),
    onError: session.fail,
  });
  const grid = createSettingsGrid(find(panel, '.settings', HTMLElement), {
    onEdit(setting, isTyping) {
      const others = form.state.settings.filter(({ name }) => name !== setting.name);
      form.edit({ settings: [...others, setting] }, isTyping);
    },
    fitted(name) {
      const { value, error = Number.NaN } = fitted.find((each) => each.name === name) ?? {};
      return value === undefined ? '' : formatNumber(value, Math.max(6, digitsFor(value, error)));
    },
  });

  function showModelFields(): void {
    const { model, loss } = form.state;
    showFields(panel, {
      formula: model === 'formula',
      degree: model === 'polynomial',
      terms: isSummable(model),
      background: isSummable(model),
      scale: loss !== '',
    });
  }

  /** Opens each folded part of the form that has a say in the fit. */
  function unfold({ settings, noise, loss, level, intervals, atX, atY }: FitState): void {
    const inUse = {
      settings: settings.length > 0,
      noise: noise !== 'normal' || loss !== '' || level !== '0.95' || intervals !== 'linear',
      lookups: atX !== '' || atY !== '',
    };
    for (const [part, isOpen] of Object.entries(inUse)) {
      find(panel, `details[data-part=${part}]`, HTMLDetailsElement).open = isOpen;
    }
  }

  function onLoad(): void {
    source.set(form.state.table);
    columns.forget();
    grid.clear();
    showModelFields();
    unfold(form.state);
    session.run();
  }

  function onEdit(patch: Partial<FitState>, isTyping: boolean): void {
    if (patch.model) {
      // Another model's parameters mean other things, even under the same names.
      form.derive({ settings: [] });
      grid.clear();
    }
    showModelFields();
    if (Object.keys(patch).every((field) => field === 'logX' || field === 'logY')) session.redraw();
    else session.run(isTyping);
  }

  function prepare(): FitJob {
    const observations = columns.observe();
    const model = buildModel(planModel(form.state, observations.labels.x));
    grid.show(model.parameters, form.state.settings);
    return createJob(form.state, observations);
  }

  function view(outcome: FitOutcome, job: FitJob): Node[] {
    fitted = outcome.parameters;
    const { observations } = job;
    const wanted = { x: form.state.logX ?? suitsLogAxis(observations), y: form.state.logY };
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const box = find(panel, `[name=log${axis.toUpperCase()}]`, HTMLInputElement);
      box.disabled = !observations[axis].some((value) => value > 0);
      box.checked = wanted[axis] && !box.disabled;
      return box.checked;
    });
    return viewFit(outcome, job, { x, y });
  }

  return form;
}
