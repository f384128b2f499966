import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { type Site, startSite } from './site.js';

export let site: Site;

beforeAll(async () => {
  site = await startSite();
});
afterEach(async () => expect(await site.closePages()).toEqual([]));
afterAll(() => site?.close());
