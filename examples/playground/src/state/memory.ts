// Keeps the state of each tab across a reload, in storage that ends with the browser's own tab.

import type { Kind } from '../jobs/protocol.js';
import { VERSION } from './link.js';
import { checkState, type States } from './states.js';

export interface Memory<K extends Kind> {
  state: States[K];
  /** The last link that was in the address bar. The state is at least as new as that link's. */
  link: string;
}

const keyFor = (kind: Kind): string => `optim-playground/${VERSION}/${kind}`;

export function recall<K extends Kind>(kind: K): Memory<K> | undefined {
  try {
    const { state, link } = JSON.parse(sessionStorage.getItem(keyFor(kind)) ?? '');
    return { state: checkState(kind, state), link: String(link) };
  } catch {
    return undefined;
  }
}

/** Says whether it worked: storage may be full or forbidden. */
export function remember<K extends Kind>(kind: K, memory: Memory<K>): boolean {
  try {
    // If the new state does not fit, the old one must not come back in its place.
    sessionStorage.removeItem(keyFor(kind));
    sessionStorage.setItem(keyFor(kind), JSON.stringify(memory));
    return true;
  } catch {
    return false;
  }
}
