import { shorten } from '../input-error.js';
import { actions, button, element, hint } from './dom.js';
import { copyText, saveButton } from './save.js';

/** A page is slow to lay out more characters than this. Copy and Save give them all. */
const LONGEST_SHOWN = 100_000;

/** Shows a program over the page, to read, copy or save. */
export function showCode(name: string, code: string, advice: string): void {
  const listing = element('pre', '', shorten(code, LONGEST_SHOWN));
  listing.tabIndex = 0;
  const copy = button('Copy', async () => {
    copy.textContent = (await copyText(code)) ? 'Copied' : 'Could not copy';
  });
  const tools = actions(
    copy,
    saveButton('Save', name, () => code),
    button('Close', () => dialog.close()),
  );
  const dialog = element('dialog', 'card', element('h2', '', name), tools, hint(advice), listing);
  dialog.ariaLabel = name;
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
