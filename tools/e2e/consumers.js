// The ways in which a project may use an install. `scope` is '@optim' or, from git, 'optim'.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runNode } from '@optim/testing/script';
import { expect, it } from 'vitest';
import { bin, packages, readJson, root, run } from '../workspace.js';
import { writeFiles } from './scratch.js';

const consumerTool = (path) => join(root, 'tools/consumers/node_modules', path);

export const oldestTsc = (project, ...words) =>
  run(
    project,
    process.execPath,
    consumerTool('typescript/bin/tsc'),
    '--target',
    'es2022',
    ...words,
  );

const STRICT = ['--strict', '--noUncheckedIndexedAccess', '--exactOptionalPropertyTypes'];

const FIT = `
  const data = { x: [0, 1, 2, 3], y: [16, 8, 4, 2] };
  const fit = curveFit((x, { a, b }) => a * b ** x, data, { start: { a: 1, b: 1 } });
  const guessed = curveFit(formula('a * b^x'), data);
  const line = fit.parameters.b.toFixed(9) + ' ' + guessed.predict(4).toFixed(9);`;
const LINE = '0.500000000 1.000000000';

const importingFit = (scope) =>
  `import { curveFit, formula } from '${scope}/fitting';${FIT}\nconsole.log(line);\n`;

/** It reaches the declarations of every package, and fails to compile if they are missing. */
const typedFit = (scope) => `${importingFit(scope)}
  ${packages.map((name) => `export * as ${name} from '${scope}/${name}';`).join('\n')}
  // @ts-expect-error The names of the parameters are known.
  fit.parameters.c;
  // @ts-expect-error What a model holds for curveFit is not public.
  formula('a * x').curve;`;

/** Runs as on a Node, or in a loader, that cannot require an ES module. */
const WITHOUT_REQUIRE_ESM = '--no-experimental-require-module';

export function expectFit(project, scope) {
  writeFiles(project, { 'fit.mjs': importingFit(scope) });
  expect(runNode(['fit.mjs'], project)).toBe(`${LINE}\n`);
}

export function expectSourceMaps(folder) {
  const files = readdirSync(join(folder, 'dist'), { recursive: true });
  const maps = files.filter((file) => file.endsWith('.map'));
  expect(maps.length).toBeGreaterThan(0);
  for (const map of maps) {
    const [source] = readJson(folder, 'dist', map).sources;
    expect(existsSync(join(folder, 'dist', dirname(map), source)), map).toBe(true);
  }
}

/** The tests for a project, which `getProject` gives once it is installed, that has all packages. */
export function itServesEveryConsumer(scope, getProject) {
  it('has the same exports as ES modules and as CommonJS', () => {
    const names = (from) =>
      `JSON.stringify(${JSON.stringify(packages)}.map((name) => Object.keys(require('${from}/' + name)).sort()))`;
    const expected = runNode(['-p', names('@optim')], join(root, 'tools'));
    expect(runNode(['-p', names(scope)], getProject())).toBe(expected);
    expect(runNode([WITHOUT_REQUIRE_ESM, '-p', names(scope)], getProject())).toBe(expected);
  });

  it('gives import and require one copy, where Node can', () => {
    const script = `import('${scope}/fitting').then(({ OptimError }) =>
      console.log(OptimError === require('${scope}/core').OptimError))`;
    expect(runNode(['-e', script], getProject())).toBe('true\n');
  });

  it('runs in Jest with no configuration', () => {
    const test = `const { curveFit, formula } = require('${scope}/fitting');
      test('fits', () => {${FIT} expect(line).toBe('${LINE}'); });`;
    writeFiles(getProject(), { 'fit.test.js': test });
    const words = ['--json', '--no-cache', '--no-watchman', '--runInBand'];
    const report = runNode([consumerTool('jest/bin/jest.js'), ...words], getProject());
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
  });

  it("compiles as .mts and .cts with today's TypeScript", () => {
    const project = getProject();
    writeFiles(project, { 'new.mts': typedFit(scope), 'new.cts': typedFit(scope) });
    run(project, bin('tsc'), ...STRICT, '--module', 'node16', 'new.mts', 'new.cts');
    for (const words of [['new.mjs'], ['new.cjs'], [WITHOUT_REQUIRE_ESM, 'new.cjs']]) {
      expect(runNode(words, project)).toBe(`${LINE}\n`);
    }
  });

  it('compiles with moduleResolution node and the oldest TypeScript', () => {
    const project = getProject();
    writeFiles(project, { 'old.ts': typedFit(scope) });
    oldestTsc(project, ...STRICT, '--module', 'commonjs', '--moduleResolution', 'node', 'old.ts');
    expect(runNode(['old.js'], project)).toBe(`${LINE}\n`);
  });
}

/** The blocks in a language on a page of the docs. */
export function blocksOf(page, language) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
    ([, block]) => block,
  );
}
