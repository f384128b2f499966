// A program written against a release keeps working. `released-examples/` holds the examples of each
// release's manual, as they stood, in a folder named for its commit. They are never edited.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { root } from '../workspace.js';
import { compilePrograms, runPrograms } from './programs.js';

const fixtures = join(root, 'tools/test/released-examples');

describe.each(readdirSync(fixtures))('the manual of %s', (commit) => {
  const programs = readdirSync(join(fixtures, commit)).map((name) => ({
    file: name.replace(/\.ts$/, ''),
    content: readFileSync(join(fixtures, commit, name), 'utf8'),
  }));
  let folder;
  let outcomes;

  beforeAll(() => {
    folder = compilePrograms(commit, programs);
    outcomes = runPrograms(folder, programs);
  }, 120_000);

  afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));

  it.each(programs)('still compiles and runs $file', ({ file }) => {
    expect(outcomes[file].error).toBeUndefined();
  });
});
