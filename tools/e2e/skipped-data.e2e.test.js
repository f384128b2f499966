import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { root, run } from '../workspace.js';
import { newFolder } from './scratch.js';

afterEach(() => vi.unstubAllEnvs());

it('without the reference data, the tests pass and say how many suites they skipped', () => {
  vi.stubEnv('OPTIM_DATA', join(newFolder('data'), 'missing'));
  // The first file has one suite, and the second has one for each of two collections.
  const files = ['general/test/least-squares/nist.test.ts', 'linear/test/simplex/netlib.test.ts'];
  const output = run(root, join(root, 'node_modules/.bin/vitest'), 'run', ...files);
  expect(output).toMatch(/Skipped 3 suites for lack of reference data in .*missing/);
});
