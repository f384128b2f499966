// Makes a release in a scratch copy, and uses its tarballs as users do. No registry is asked for them.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runNode } from '@optim/testing/script';
import { beforeAll, describe, expect, it } from 'vitest';
import { bin, manifest, packages, readJson, root, run } from '../workspace.js';
import { startBrowser } from './browser.js';
import {
  blocksOf,
  expectFit,
  expectSourceMaps,
  itServesEveryConsumer,
  oldestTsc,
} from './consumers.js';
import { changeset, copyCheckout, install, newFolder, writeFiles } from './scratch.js';

const versionIn = (checkout, name) => readJson(checkout, 'packages', name, 'package.json').version;
const bumpedIn = (checkout) =>
  packages.filter((name) => versionIn(checkout, name) !== manifest(name).version);
const dependenciesOf = (name) =>
  Object.keys(manifest(name).dependencies ?? {}).map((full) => full.split('/')[1]);
/** A package and all that it imports. */
const needs = (name) => [...new Set([name, ...dependenciesOf(name).flatMap(needs)])];
const changesetsIn = (checkout) =>
  readdirSync(join(checkout, '.changeset'))
    .filter((file) => file.endsWith('.md') && file !== 'README.md')
    .map((file) => join(checkout, '.changeset', file));

const project = newFolder('my project');
const tarballs = join(project, 'vendor');
let release;
const tarball = (name) => join(tarballs, `optim-${name}-${versionIn(release, name)}.tgz`);

beforeAll(() => {
  release = copyCheckout();
  changeset(release, 'version');
  run(release, 'pnpm', 'install', '--frozen-lockfile', '--offline', '--filter', './packages/*');
  // A build does not depend on the version, so the checkout's serves.
  for (const name of packages) {
    const dist = join('packages', name, 'dist');
    cpSync(join(root, dist), join(release, dist), { recursive: true });
  }
  mkdirSync(tarballs);
  writeFiles(tarballs, { 'optim-core-0.0.1.tgz': 'An earlier version, which must not stay.' });
  run(release, process.execPath, 'tools/pack.js', tarballs);

  // The README's own command. Without the dot, npm would take the path for a repository on GitHub.
  const [command] = blocksOf('README.md', 'sh')[0].match(/^npm install [^#\n]*/m);
  expect(command).toMatch(/ \.\//);
  writeFiles(project, { 'package.json': '{ "private": true }' });
  run(project, 'sh', '-c', `${command} --offline --no-audit --no-fund`);
});

describe('a release', () => {
  it('turns every changeset into a new version and an entry in its changelog', () => {
    const squeeze = (text) => text.replace(/\W/g, '').replaceAll('_', '');
    for (const file of changesetsIn(root)) {
      const [, head, summary] = readFileSync(file, 'utf8').split(/^---$/m);
      for (const [, name] of head.matchAll(/@optim\/(\w+)/g)) {
        expect(bumpedIn(release), file).toContain(name);
        const changelog = readFileSync(join(release, 'packages', name, 'CHANGELOG.md'), 'utf8');
        expect(squeeze(changelog), file).toContain(squeeze(summary));
      }
    }
    expect(changesetsIn(release)).toEqual([]);
  });

  it.each(packages)('pins %s to the exact versions that it was built with', (name) => {
    const { dependencies = {} } = readJson(project, 'node_modules/@optim', name, 'package.json');
    const pins = dependenciesOf(name).map((on) => [`@optim/${on}`, versionIn(release, on)]);
    expect(dependencies).toEqual(Object.fromEntries(pins));
  });

  it('of one package bumps those that import it, and no others', () => {
    const copy = copyCheckout();
    for (const file of changesetsIn(copy)) rmSync(file);
    writeFiles(copy, { '.changeset/one.md': "---\n'@optim/univariate': patch\n---\n\nA fix.\n" });
    changeset(copy, 'version');
    expect(bumpedIn(copy)).toEqual(['direct', 'fitting', 'general', 'univariate']);
  });
});

describe('each tarball', () => {
  it.each(packages)('%s passes publint and are-the-types-wrong', (name) => {
    expect(run(root, bin('publint'), 'run', tarball(name), '--strict')).toMatch(/All good/);
    expect(run(root, bin('attw'), tarball(name))).toMatch(/No problems found/);
  });

  it.each(packages)('%s loads with only its own dependencies', (name) => {
    const own = install('--offline', ...needs(name).map(tarball));
    const script = `typeof require('@optim/${name}').OptimError`;
    expect(runNode(['-p', script], own)).toBe('function\n');
    expectSourceMaps(join(own, 'node_modules/@optim', name));
  });
});

describe('an install of the tarballs', () => {
  itServesEveryConsumer('@optim', () => project);

  it("runs the README's first example as it stands", () => {
    const [example] = blocksOf('README.md', 'js');
    expect(example).toContain("from '@optim/");
    writeFiles(project, { 'example.mjs': example });
    expect(runNode(['example.mjs'], project)).toMatch(/\d\.\d/);
  });

  it("compiles the first release's manual with the oldest TypeScript, which the docs name", () => {
    const manual = join(root, 'tools/test/released-examples/8f73e95');
    const files = readdirSync(manual).filter((file) => file.startsWith('docs-'));
    const copies = files.map((file) => file.replace(/ts$/, 'mts'));
    for (const [k, file] of files.entries()) cpSync(join(manual, file), join(project, copies[k]));
    const node = ['--typeRoots', join(root, 'tools/node_modules/@types'), '--types', 'node'];
    oldestTsc(project, '--strict', '--noEmit', '--module', 'node16', ...node, ...copies);

    const [version] = oldestTsc(project, '--version').match(/\d+\.\d+/);
    const page = readFileSync(join(root, 'docs/installing.md'), 'utf8');
    expect(page).toContain(`TypeScript ${version} or later`);
  });

  it('works with pnpm, given overrides', () => {
    const own = newFolder('pnpm');
    const overrides = needs('fitting').map((name) => `  '@optim/${name}': file:${tarball(name)}\n`);
    writeFiles(own, {
      'package.json': '{ "private": true }',
      'pnpm-workspace.yaml': `overrides:\n${overrides.join('')}`,
    });
    run(own, 'pnpm', 'add', '--offline', tarball('fitting'));
    expectFit(own, '@optim');
  });

  it('has one file for each package that a page can load, by script or by import', async () => {
    const open = await startBrowser(project);
    const file = (name, ending) => `/node_modules/@optim/${name}/dist/optim-${name}${ending}`;
    const log = (list) =>
      `console.log(JSON.stringify([${list}].map((p) => Object.keys(p).sort())))`;
    const exported = runNode(
      ['-e', log(packages.map((name) => `require('@optim/${name}')`))],
      project,
    );

    const scripts = packages.map((name) => file(name, '.min.js'));
    const tags = scripts.map((src) => `<script src="${src}"></script>`).join('');
    const byScript = await open(
      `${tags}<script>${log(packages.map((n) => `optim.${n}`))}</script>`,
    );
    expect(byScript.line).toBe(exported.trim());
    expect(byScript.scripts.toSorted()).toEqual(scripts);

    const modules = packages.map((name) => file(name, '.esm.min.js'));
    const imports = modules.map((src) => `await import('${src}')`);
    const byImport = await open(`<script type="module">${log(imports)}</script>`);
    expect(byImport).toEqual({ line: exported.trim(), scripts: modules });

    const pages = blocksOf('docs/installing.md', 'html');
    expect(pages).toHaveLength(2);
    for (const html of pages) {
      const { line, scripts } = await open(html);
      expect(Number(line)).toBeCloseTo(0.5, 9);
      expect(scripts).toHaveLength(1);
    }
  });
});
