// The form of the Linear tab.

import { createForm, type Form } from '../ui/form.js';
import { createSession } from '../ui/session.js';
import { createSourceBox } from '../ui/source-box.js';
import { EXAMPLES } from './examples.js';
import type { LinearState } from './state.js';
import { viewLinear } from './view.js';

export function setUpLinear(panel: HTMLElement, onChange: () => void): Form<LinearState> {
  const session = createSession('linear', panel, () => ({ text: source.text }), viewLinear);
  const form: Form<LinearState> = createForm(panel, EXAMPLES, {
    onLoad() {
      source.set(form.state.text);
      session.run();
    },
    onEdit: (_, isTyping) => session.run(isTyping),
    onChange,
  });
  const source = createSourceBox(panel, {
    onEdit: () => form.edit({ text: source.text }, true),
    onLoad: () => form.edit({ text: source.text }),
    onError: session.fail,
  });
  return form;
}
