// Every code block of the manual is run on the built packages, as a module of its own. TypeScript is
// compiled strictly first. In the guide, a program must print the block of text that follows it.

import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { packages, root } from '../workspace.js';
import { compilePrograms, runPrograms } from './programs.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...packages.map((name) => `packages/${name}/README.md`),
].map((path) => ({
  path,
  tokens: new MarkdownIt().parse(readFileSync(join(root, path), 'utf8'), {}),
}));

const fences = pages.flatMap(({ path, tokens }) =>
  tokens
    .filter(({ type }) => type === 'fence')
    .map(({ info, map, content }, k, all) => ({
      info,
      content,
      name: `${path}:${map[0] + 1}`,
      output: path.startsWith('docs/guide/') ? (all[k + 1]?.content ?? '') : undefined,
    })),
);
const blocks = fences.filter(({ info }) => info === 'ts' || info === 'js');
const fileOf = ({ name }) => name.replace(/\W/g, '-');

let folder;
let outcomes;

beforeAll(() => {
  const programs = blocks.map((block) => ({ ...block, file: fileOf(block) }));
  folder = compilePrograms(
    'current',
    programs.filter(({ info }) => info === 'ts'),
  );
  for (const { info, file, content } of programs) {
    if (info === 'js') writeFileSync(join(folder, `${file}.js`), content);
  }
  outcomes = runPrograms(folder, programs);
}, 120_000);

afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));

it.each(blocks)('the block at $name runs', (block) => {
  expect(outcomes[fileOf(block)]).toEqual({ printed: block.output ?? expect.any(String) });
});

it('no block escapes under another language', () => {
  // The end-to-end tests open the HTML blocks in a browser.
  const languages = ['ts', 'js', 'sh', 'text', 'html'];
  expect(fences.filter(({ info }) => !languages.includes(info))).toEqual([]);
});

/** The anchors of a page's headings, as GitHub makes them. */
function anchorsOf(path) {
  const { tokens = [] } = pages.find((page) => page.path === path) ?? {};
  return tokens
    .filter((_, k) => tokens[k - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
}

const links = pages.flatMap(({ path, tokens }) =>
  tokens
    .flatMap((token) => token.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => link && !link.includes('://'))
    .map((link) => {
      const [file, anchor] = link.split('#');
      return { from: path, to: file ? join(dirname(path), file) : path, anchor };
    }),
);

it('every link leads to a file, and to its heading', () => {
  const isBroken = ({ to, anchor }) =>
    !existsSync(join(root, to)) || (anchor && !anchorsOf(to).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});

it('the table of contents lists every page', () => {
  const listed = links.filter(({ from }) => from === 'docs/README.md').map(({ to }) => to);
  const all = pages.map(({ path }) => path).filter((path) => /^docs\/(?!README)/.test(path));
  expect(all.filter((path) => !listed.includes(path))).toEqual([]);
});
