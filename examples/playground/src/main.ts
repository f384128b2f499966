// Shows the tab that the address names, and sets it up when it is first seen.

import { setUpFit } from './fit/panel.js';
import { messageOf } from './input-error.js';
import type { Kind } from './jobs/protocol.js';
import { setUpLinear } from './linear/panel.js';
import { setUpMinimize } from './minimize/panel.js';
import { createKeeper, type Keeper } from './state/keeper.js';
import { readAddress } from './state/link.js';
import { KINDS, type States } from './state/states.js';
import { find } from './ui/dom.js';
import type { Form } from './ui/form.js';
import { copyText } from './ui/save.js';

/** Some mail and chat programs cut a link that is longer than this. */
const SAFE_LINK = 2000;

const TABS: { [K in Kind]: (panel: HTMLElement, onChange: () => void) => Form<States[K]> } = {
  fit: setUpFit,
  minimize: setUpMinimize,
  linear: setUpLinear,
};

const keepers = new Map<Kind, Keeper>();
const notice = find(document, '.notice', HTMLElement);

const panelOf = (kind: Kind) => find(document, `#${kind}-panel`, HTMLElement);

function tell(text: string, tone: 'good' | 'bad' = 'bad'): void {
  notice.hidden = !text;
  notice.classList.toggle('good', tone === 'good');
  find(notice, 'p', HTMLElement).textContent = text;
}

function keeperOf<K extends Kind>(kind: K): Keeper {
  const keeper =
    keepers.get(kind) ??
    createKeeper(
      kind,
      (onChange) => TABS[kind](panelOf(kind), onChange),
      () => tell('This input is too large for the browser to keep, so a reload would lose it.'),
    );
  keepers.set(kind, keeper);
  return keeper;
}

async function followAddress(): Promise<void> {
  const current = readAddress(location.hash).kind;
  for (const kind of KINDS) {
    panelOf(kind).hidden = kind !== current;
    const link = find(document, `nav a[href="#${kind}"]`, HTMLElement);
    link.ariaCurrent = kind === current ? 'page' : null;
  }
  tell('');
  try {
    await keeperOf(current).open(location.hash);
  } catch (error) {
    tell(`${messageOf(error)} What you see below is not from the link.`);
  }
}

async function copyLink(): Promise<void> {
  if (!(await keeperOf(readAddress(location.hash).kind).updateAddress())) {
    tell('This input is too large for a link. Send its file instead.');
    return;
  }
  const { href } = location;
  const where = (await copyText(href)) ? 'The link is copied.' : 'The link is in the address bar.';
  const caution = href.length > SAFE_LINK ? ' It is long, and some mail programs may cut it.' : '';
  tell(`${where} It holds all of this tab, your data too.${caution}`, 'good');
}

find(document, '#copy-link', HTMLElement).addEventListener('click', copyLink);
find(notice, 'button', HTMLElement).addEventListener('click', () => tell(''));
window.addEventListener('beforeunload', (event) => {
  if ([...keepers.values()].some(({ isAtRisk }) => isAtRisk)) event.preventDefault();
});
window.addEventListener('hashchange', followAddress);
void followAddress();
