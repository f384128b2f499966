// Ties a tab's state to its controls. A control whose name is a field of the state shows and edits it.

import { fillSelect, find } from './dom.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface Form<State> {
  readonly state: State;
  /** Replaces the whole state, and solves. */
  load(state: State): void;
  /** Makes a change for the user. While they are typing, the solve waits for a pause. */
  edit(patch: Partial<State>, isTyping?: boolean): void;
  /** Fills in what follows from other fields. Nothing is solved. */
  derive(patch: Partial<State>): void;
}

export interface FormEvents<State> {
  onLoad(): void;
  onEdit(patch: Partial<State>, isTyping: boolean): void;
  /** After an edit, or the choice of an example: there is something to keep. */
  onChange(): void;
}

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === 'checkbox';

function write(control: Control, value: unknown): void {
  if (isCheckbox(control)) {
    control.checked = Array.isArray(value) ? value.includes(control.value) : value === true;
  } else if (control.value !== value) control.value = String(value);
}

/** `examples` are whole states, each named by its `example`. The first is where the form starts. */
export function createForm<State extends { example: string }>(
  panel: HTMLElement,
  examples: State[],
  events: FormEvents<State>,
): Form<State> {
  let state = examples[0];
  const controls = () => [...panel.querySelectorAll<Control>('[name]')];
  const field = (name: string) => state[name as keyof State];

  function derive(patch: Partial<State>): void {
    state = { ...state, ...patch };
    for (const control of controls()) {
      if (control.name in patch) write(control, field(control.name));
    }
  }

  function load(next: State): void {
    const isKnown = examples.some(({ example }) => example === next.example);
    derive({ ...next, example: isKnown ? next.example : '' });
    events.onLoad();
  }

  function edit(patch: Partial<State>, isTyping = false): void {
    derive({ ...patch, example: '' });
    events.onEdit(patch, isTyping);
    events.onChange();
  }

  /** Checkboxes that share a name make a list. */
  function read(control: Control): unknown {
    if (!isCheckbox(control)) return control.value;
    if (!Array.isArray(field(control.name))) return control.checked;
    const group = controls().filter(({ name }) => name === control.name);
    return group.filter((box) => isCheckbox(box) && box.checked).map(({ value }) => value);
  }

  const menu = find(panel, '[name=example]', HTMLSelectElement);
  fillSelect(menu, [
    ['', 'Your own'],
    ...examples.map(({ example }): [string, string] => [example, example]),
  ]);
  menu.options[0].disabled = true;

  panel.addEventListener('input', ({ target }) => {
    const control = controls().find((each) => each === target);
    if (control === menu) {
      load(examples[menu.selectedIndex - 1]);
      events.onChange();
    } else if (control && control.name in state) {
      const isTyping = !isCheckbox(control) && !(control instanceof HTMLSelectElement);
      edit({ [control.name]: read(control) } as Partial<State>, isTyping);
    }
  });

  return {
    get state() {
      return state;
    },
    load,
    edit,
    derive,
  };
}

/** Gives each named menu its options, from a record of their labels by their values. */
export function fillMenus(panel: HTMLElement, menus: Record<string, Record<string, string>>): void {
  for (const [name, labels] of Object.entries(menus)) {
    fillSelect(find(panel, `[name=${name}]`, HTMLSelectElement), Object.entries(labels));
  }
}

/** Shows or hides the labels that hold the named controls. */
export function showFields(panel: HTMLElement, shown: Record<string, boolean>): void {
  for (const [name, isShown] of Object.entries(shown)) {
    find(panel, `label:has([name=${name}])`, HTMLElement).hidden = !isShown;
  }
}
