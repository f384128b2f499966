import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { reportApi } from '../api-report.js';
import { manifest, packages } from '../workspace.js';

it.each(packages)('%s has the API of its snapshot (`npm run api` rewrites it)', (name) => {
  expect(reportApi(name)).toEqual([]);
});

it.each(packages)('the public declarations of %s use nothing internal', (name) => {
  const snapshot = readFileSync(new URL(`../api/${name}.api.md`, import.meta.url), 'utf8');
  expect(snapshot.match(/.*[/@]internal.*/g)).toBe(null);
});

// Any range would let a package meet a later `internal` subpath, which may have changed.
it.each(packages)('%s pins the packages that it imports', (name) => {
  const ranges = Object.values(manifest(name).dependencies ?? {});
  expect(ranges.filter((range) => range !== 'workspace:*')).toEqual([]);
});

it('the packages depend only on those below them', () => {
  const found = packages.map((name) => [name, Object.keys(manifest(name).dependencies ?? {})]);
  const on = (...names) => names.map((name) => `@optim/${name}`);
  expect(Object.fromEntries(found)).toEqual({
    core: [],
    linalg: on('core'),
    univariate: on('core'),
    linear: on('core', 'linalg'),
    direct: on('core', 'linalg', 'univariate'),
    general: on('core', 'linalg', 'univariate'),
    fitting: on('core', 'general', 'linalg'),
  });
});
