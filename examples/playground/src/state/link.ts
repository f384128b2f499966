// A tab's state in an address: #fit/1/H4sI…, which is the tab, the version, and the state as JSON,
// gzipped and in base64url. Browsers send nothing behind the # to a server, and gzip's checksum
// shows up a link that was changed on its way.

import { InputError } from '../input-error.js';
import type { Kind } from '../jobs/protocol.js';
import { readFile } from '../ui/read-file.js';
import { checkState, KINDS, type States } from './states.js';

/** Raise this if a field changes its meaning, and go on reading the versions before. */
export const VERSION = 1;

/** Browsers refuse an address of a million characters or two. */
const LONGEST_LINK = 500_000;

/** A table that is longer than this does not pack into a link, so it is not tried. */
const LONGEST_STATE = 5_000_000;

const DAMAGED = 'This link is damaged or was cut short. Ask for it again, and copy all of it.';

/** The tab that an address names, and whether it holds a state as well. */
export function readAddress(hash: string): { kind: Kind; hasState: boolean } {
  const [name, ...rest] = hash.slice(1).split('/');
  return { kind: KINDS.find((kind) => kind === name) ?? KINDS[0], hasState: rest.length > 0 };
}

/** The part of a link from its # on, or undefined if the state is too large for a link. */
export async function writeLink<K extends Kind>(kind: K, state: States[K]) {
  const json = JSON.stringify(state);
  if (json.length > LONGEST_STATE) return undefined;
  const stream = new Blob([json]).stream().pipeThrough(new CompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  if ((4 / 3) * bytes.length > LONGEST_LINK) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const packed = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${kind}/${VERSION}/${packed}`;
}

/** The state in a link to this tab. It is only ever data: parsed, checked, and put in the form. */
export async function readLink<K extends Kind>(kind: K, hash: string): Promise<States[K]> {
  // A full stop or a bracket from the sentence around the link may follow.
  const [, name, version, packed] = /^#(\w+)\/(\d+)\/([\w-]+)/.exec(hash) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError('This link was made by a newer playground. Open it there.');
  }
  if (name !== kind || Number(version) !== VERSION) throw new InputError(DAMAGED);
  let data: unknown;
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    data = JSON.parse((await readFile(new Blob([bytes]))).text);
  } catch {
    throw new InputError(DAMAGED);
  }
  try {
    return checkState(kind, data);
  } catch {
    throw new InputError('This link holds a setting that this playground does not have.');
  }
}
