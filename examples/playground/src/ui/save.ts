// Hands results to the user: as a file, or on the clipboard.

import { button } from './dom.js';

const TYPES: Record<string, string> = {
  csv: 'text/csv',
  svg: 'image/svg+xml',
  mjs: 'text/javascript',
};

/** Milliseconds for which a file stays at its address, for the browser to fetch it. */
const LIFETIME = 60_000;

/** A button that saves a file, whose text is only made when it is pressed. */
export function saveButton(label: string, name: string, content: () => string): HTMLElement {
  return button(label, () => {
    const type = `${TYPES[name.slice(name.lastIndexOf('.') + 1)]};charset=utf-8`;
    const href = URL.createObjectURL(new Blob([content()], { type }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), LIFETIME);
  });
}

/** Says whether it worked: the browser may refuse. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
