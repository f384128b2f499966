// Empty folders outside the checkout, in which to act as a maintainer or a user would.

import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { root, run } from '../workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'optim-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = (name) => mkdtempSync(join(scratch, `${name}-`));

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** A new project in which `npm install` has run with these words. */
export function install(...words) {
  const project = newFolder('project');
  writeFiles(project, { 'package.json': '{ "private": true }' });
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...words);
  return project;
}

/** A git repository that holds the files of the checkout as they are now. */
export function copyCheckout() {
  const copy = newFolder('checkout');
  const files = run(root, 'git', 'ls-files', '-co', '--exclude-standard').trim().split('\n');
  for (const file of files) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run(copy, 'git', 'init', '--initial-branch=main');
  run(copy, 'git', 'add', '.');
  run(copy, 'git', ...author, 'commit', '-m', 'Copy');
  return copy;
}

export const changeset = (copy, ...words) =>
  run(copy, join(root, 'node_modules/.bin/changeset'), ...words);
