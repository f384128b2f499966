// Keeps one tab's state in the address bar and in storage, and restores it from them.

import type { Kind } from '../jobs/protocol.js';
import type { Form } from '../ui/form.js';
import { readAddress, readLink, writeLink } from './link.js';
import { recall, remember } from './memory.js';
import type { States } from './states.js';

/** Milliseconds of quiet before the address is rewritten. Browsers limit how often it may be. */
const PAUSE = 300;

export interface Keeper {
  /** Fills the form from the address, or else as it was. Throws for a link that cannot be read. */
  open(hash: string): Promise<void>;
  /** Brings the address up to date, and says whether it holds the state. */
  updateAddress(): Promise<boolean>;
  /** Whether a reload would lose the state. */
  readonly isAtRisk: boolean;
}

export function createKeeper<K extends Kind>(
  kind: K,
  setUp: (onChange: () => void) => Form<States[K]>,
  onRisk: () => void,
): Keeper {
  const form = setUp(save);
  const memory = recall(kind);
  let link = memory?.link ?? '';
  let [isOpen, isChanged, isAtRisk] = [false, false, false];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    isChanged = true;
    remember(kind, { state: form.state, link });
    clearTimeout(timer);
    timer = setTimeout(updateAddress, PAUSE);
  }

  async function updateAddress(): Promise<boolean> {
    const [{ state }, address] = [form, location.hash];
    const fresh = await writeLink(kind, state);
    if (state !== form.state) return updateAddress();
    const isShown = location.hash === address && readAddress(address).kind === kind;
    if (isShown) {
      link = fresh ?? `#${kind}`;
      history.replaceState(null, '', link);
    }
    const isInAddress = isShown && fresh !== undefined;
    isAtRisk = !remember(kind, { state, link }) && !isInAddress;
    if (isAtRisk) onRisk();
    return isInAddress;
  }

  function resume(): void {
    if (isOpen) return;
    isOpen = true;
    isChanged = memory !== undefined;
    form.load(memory?.state ?? form.state);
  }

  async function open(hash: string): Promise<void> {
    clearTimeout(timer);
    if (!readAddress(hash).hasState || hash === link) {
      resume();
      if (isChanged) await updateAddress();
      return;
    }
    try {
      form.load(await readLink(kind, hash));
    } catch (error) {
      resume();
      throw error;
    }
    [isOpen, link] = [true, hash];
    save();
  }

  return {
    open,
    updateAddress,
    get isAtRisk() {
      return isAtRisk;
    },
  };
}
