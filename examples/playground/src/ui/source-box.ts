// A text area that also takes a file, picked or dropped anywhere on its tab.

import { shorten } from '../input-error.js';
import { find } from './dom.js';
import { readFile } from './read-file.js';

/** A text area is slow with more characters than this, so it only shows how longer text begins. */
const LONGEST_SHOWN = 100_000;
const PREVIEW = 5000;

export interface SourceBox {
  readonly text: string;
  set(text: string, caption?: string): void;
}

export interface SourceEvents {
  /** The user is typing. */
  onEdit(): void;
  /** The whole text was replaced. */
  onLoad(): void;
  onError(error: unknown): void;
}

export function createSourceBox(panel: HTMLElement, events: SourceEvents): SourceBox {
  const area = find(panel, '.source', HTMLTextAreaElement);
  const picker = find(panel, 'input[type=file]', HTMLInputElement);
  const captionLine = find(panel, '.caption', HTMLElement);
  let whole: string | undefined;
  /** Counts changes, so that a file that is slow to read cannot replace newer text. */
  let version = 0;

  function set(text: string, caption = ''): void {
    version++;
    whole = text.length > LONGEST_SHOWN ? text : undefined;
    area.value = whole ? `${text.slice(0, PREVIEW)}…` : text;
    area.readOnly = whole !== undefined;
    area.scrollTop = 0;
    captionLine.textContent = whole
      ? `${caption} Too long to edit; this is how it begins.`
      : caption;
  }

  async function load(file: File | undefined): Promise<void> {
    if (!file) return;
    const own = ++version;
    try {
      const { text, note = '' } = await readFile(file);
      if (own !== version) return;
      set(text, `Read ${shorten(file.name, 60)}. ${note}`);
      events.onLoad();
    } catch (error) {
      if (own === version) events.onError(error);
    }
  }

  area.addEventListener('input', () => {
    version++;
    captionLine.textContent = '';
    events.onEdit();
  });
  area.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!text || (text.length <= LONGEST_SHOWN && !area.readOnly)) return;
    event.preventDefault();
    set(text);
    events.onLoad();
  });
  find(panel, '.open', HTMLButtonElement).addEventListener('click', () => picker.click());
  find(panel, '.clear', HTMLButtonElement).addEventListener('click', () => {
    set('');
    area.focus();
    events.onLoad();
  });
  picker.addEventListener('change', () => {
    void load(picker.files?.[0]);
    // Or else picking the same file again would be no change.
    picker.value = '';
  });

  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left to itself, the browser would leave the page for the file.
      event.preventDefault();
      area.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop' && !panel.hidden) void load(event.dataTransfer.files[0]);
    });
  }

  return {
    get text() {
      return whole ?? area.value;
    },
    set,
  };
}
