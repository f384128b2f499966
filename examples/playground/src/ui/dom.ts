// Builds elements. Strings always become text nodes, so nothing that a user types can be markup.

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** The element that `selector` finds, checked to be of the given class. */
export function find<T extends Element>(root: ParentNode, selector: string, type: new () => T): T {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} at ${selector}.`);
  return found;
}

/** Replaces the options of `select`. Each entry is a value and its label. */
export function fillSelect(select: HTMLSelectElement, entries: [string, string][]): void {
  select.replaceChildren(...entries.map(([value, label]) => new Option(label, value)));
}

export const card = (title: string, ...children: Child[]): HTMLElement =>
  element('section', 'card', element('h2', '', title), ...children);

export const hint = (text: string): HTMLElement => element('p', 'hint', text);

/** A row of labelled figures. */
export const figures = (entries: [label: string, value: string][]): HTMLElement =>
  element(
    'dl',
    'figures',
    ...entries.map(([label, value]) =>
      element('div', '', element('dt', '', label), element('dd', '', value)),
    ),
  );

/** Names for the colours of a plot. Each entry's class sets the look of its swatch. */
export const legend = (entries: [className: string, label: string][]): HTMLElement =>
  element('p', 'legend', ...entries.map(([className, label]) => keyed(className, label)));

export const keyed = (className: string, label: string): HTMLElement =>
  element('span', 'keyed', element('i', className), label);

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const node = element('button', 'quiet', label);
  node.type = 'button';
  node.addEventListener('click', onClick);
  return node;
}

/** A row of buttons. */
export const actions = (...buttons: Child[]): HTMLElement => element('div', 'tools', ...buttons);

/** A card that lists the warnings, if there are any. */
export function warningsCard(title: string, warnings: string[]): HTMLElement[] {
  if (!warnings.length) return [];
  const items = warnings.map((warning) => element('li', '', warning));
  return [card(title, element('ul', 'warnings', ...items))];
}
