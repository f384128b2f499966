// The menus that say which column is which, and how the table is read.

import { shorten } from '../input-error.js';
import { readTable, type Table } from '../table/read-table.js';
import { defaultChoice, errorColumnOf } from '../table/roles.js';
import { type Observations, selectObservations } from '../table/select.js';
import { fillSelect, find } from '../ui/dom.js';
import { type Form, showFields } from '../ui/form.js';
import type { FitState } from './state.js';

const ROLES = ['x', 'y', 'sigma', 'sigmaX'] as const;
const READING = ['decimal', 'dateOrder', 'clock', 'timeUnit'] as const;

export function createColumnMenus(panel: HTMLElement, form: Form<FitState>) {
  let read: { from: string[]; table: Table } | undefined;
  /** The names of the columns that were offered, and the y among them. */
  let offered: { names: string; y: number } | undefined;

  function currentTable(): Table {
    const { state } = form;
    const from = [state.table, ...READING.map((field) => state[field])];
    if (!read?.from.every((text, k) => text === from[k])) {
      read = { from, table: readTable(state.table, state) };
    }
    return read.table;
  }

  /** The user's choice holds for as long as the columns keep their names. */
  function choose(table: Table) {
    const { columns } = table;
    const names = JSON.stringify(columns.map(({ name }) => name));
    const choice = defaultChoice(table);
    if (!offered || offered.names === names) {
      for (const role of ROLES) {
        const index = Number(form.state[role] || Number.NaN);
        if (index in columns || (index === -1 && role.startsWith('sigma'))) choice[role] = index;
      }
      // Errors that came with one y do not stay for another.
      if (offered && offered.y !== choice.y && choice.sigma === errorColumnOf(columns, offered.y)) {
        choice.sigma = errorColumnOf(columns, choice.y);
      }
    }
    offered = { names, y: choice.y };
    return choice;
  }

  return {
    /** The state is a new one, and its choice of columns is to be taken as it stands. */
    forget(): void {
      offered = undefined;
    },

    /** Reads the table, fills the menus, and gives the points to fit. */
    observe(): Observations {
      const table = currentTable();
      const choice = choose(table);
      const entries = table.columns.map(({ label }, j): [string, string] => [
        `${j}`,
        shorten(label),
      ]);
      for (const role of ROLES) {
        const menu = find(panel, `[name=${role}]`, HTMLSelectElement);
        fillSelect(menu, role.startsWith('sigma') ? [['-1', 'none'], ...entries] : entries);
        form.derive({ [role]: String(choice[role]) });
      }
      const open = ROLES.flatMap((role) => table.columns[choice[role]]?.dependsOn ?? []);
      showFields(panel, Object.fromEntries(READING.map((field) => [field, open.includes(field)])));
      return selectObservations(table, choice);
    },
  };
}
