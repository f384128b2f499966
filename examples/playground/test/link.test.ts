import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { createExamples } from '../src/fit/examples.js';
import { fitState } from '../src/fit/state.js';
import { readLink, writeLink } from '../src/state/link.js';
import { LINKS, STATES } from './fixtures/links-1.js';

const linkTo = (json: string) => `#fit/1/${gzipSync(json).toString('base64url')}`;

it.each(Object.keys(STATES) as (keyof typeof STATES)[])(
  'reads a stored link to %s',
  async (kind) => {
    expect(await readLink(kind, LINKS[kind])).toMatchObject(STATES[kind]);
  },
);

it('reads back what it writes, even from the end of a sentence', async () => {
  for (const state of [...createExamples(), fitState({ table: 'µ,°\0,\ud800,😀' })]) {
    expect(await readLink('fit', `${await writeLink('fit', state)}).`)).toEqual(state);
  }
});

it('notices a link that is cut short anywhere', async () => {
  for (let length = 5; length < LINKS.fit.length; length += 7) {
    await expect(readLink('fit', LINKS.fit.slice(0, length))).rejects.toThrow('cut short');
  }
});

it('never reads another state out of a link with a changed character', async () => {
  const whole = await readLink('fit', LINKS.fit);
  for (let at = 7; at < LINKS.fit.length; at += 3) {
    const other = LINKS.fit[at] === 'A' ? 'B' : 'A';
    const link = LINKS.fit.slice(0, at) + other + LINKS.fit.slice(at + 1);
    // Gzip's header has a few bytes that mean nothing.
    expect([whole, expect.stringContaining('damaged')]).toContainEqual(
      await readLink('fit', link).catch(({ message }) => message),
    );
  }
});

it('tells a newer version from damage', async () => {
  await expect(readLink('fit', LINKS.fit.replace('/1/', '/2/'))).rejects.toThrow(
    'newer playground',
  );
});

it.each(['null', '{"model":"constructor"}', '{"terms":"1e9"}', '{"table":5}', '{"settings":[{}]}'])(
  'refuses the state %s',
  async (json) => {
    await expect(readLink('fit', linkTo(json))).rejects.toThrow('does not have');
  },
);

it('writes no link that a browser would refuse', async () => {
  const table = Array.from({ length: 80_000 }, (_, i) => Math.sin(i)).join('\n');
  expect(await writeLink('fit', fitState({ table }))).toBeUndefined();
});
