// The rows in which each parameter is given a start and bounds, or is fixed.

import { shorten } from '../input-error.js';
import { element } from '../ui/dom.js';
import type { Setting } from './state.js';

const FIELDS = { start: 'Start', lower: 'Lower bound', upper: 'Upper bound' };

export interface GridEvents {
  /** The user has changed the row of one parameter. */
  onEdit(setting: Setting, isTyping: boolean): void;
  /** The value that a parameter has in the fit on show, as text; or empty. */
  fitted(name: string): string;
}

function createRow(setting: Setting, events: GridEvents): HTMLElement {
  const { name } = setting;
  const [start, lower, upper] = Object.entries(FIELDS).map(([field, label]) =>
    Object.assign(element('input', 'code'), {
      type: 'text',
      value: setting[field as keyof typeof FIELDS],
      ariaLabel: `${label} of ${name}`,
    }),
  );
  const fixed = Object.assign(element('input', ''), {
    type: 'checkbox',
    checked: setting.fixed,
    ariaLabel: `Fix ${name}`,
  });
  const label = element('span', '', shorten(name));
  const row = element('div', 'setting', label, start, lower, upper, element('label', '', fixed));

  function showFixed(): void {
    lower.disabled = fixed.checked;
    upper.disabled = fixed.checked;
  }
  row.addEventListener('input', ({ target }) => {
    if (target === fixed && fixed.checked) start.value ||= events.fitted(name);
    showFixed();
    const typed = { start: start.value, lower: lower.value, upper: upper.value };
    events.onEdit({ name, ...typed, fixed: fixed.checked }, target !== fixed);
  });
  showFixed();
  return row;
}

export function createSettingsGrid(holder: HTMLElement, events: GridEvents) {
  let shown: string | undefined;
  return {
    /** Rows that stay the same are left alone, so that the user can go on typing in them. */
    show(names: readonly string[], settings: Setting[]): void {
      if (shown === names.join()) return;
      shown = names.join();
      const rows = names.map((name) => {
        const blank = { name, start: '', lower: '', upper: '', fixed: false };
        return createRow(settings.find((each) => each.name === name) ?? blank, events);
      });
      holder.replaceChildren(...rows);
    },
    clear(): void {
      shown = undefined;
      holder.replaceChildren();
    },
  };
}
