import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { packages } from '../workspace.js';
import { expectSourceMaps, itServesEveryConsumer } from './consumers.js';
import { copyCheckout, install } from './scratch.js';

describe('an install from git, which gives every package as optim/<name>', () => {
  let project;

  beforeAll(() => {
    project = install(`git+${pathToFileURL(copyCheckout())}`);
  });

  itServesEveryConsumer('optim', () => project);

  it('has its source maps and the minified files', () => {
    const folder = join(project, 'node_modules/optim');
    expectSourceMaps(folder);
    const files = packages.flatMap((name) => [`optim-${name}.min.js`, `optim-${name}.esm.min.js`]);
    expect(files.filter((file) => !existsSync(join(folder, 'dist', file)))).toEqual([]);
  });
});
