import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';

const base = process.env.SITE_BASE ?? '/';
const PACKAGES = ['core', 'linalg', 'univariate', 'linear', 'direct', 'general', 'fitting'];

/** The sections of docs/README.md, each with the pages that it lists. */
function manualSidebar() {
  const contents = readFileSync(new URL('../../docs/README.md', import.meta.url), 'utf8');
  return contents
    .split(/^## /m)
    .slice(1)
    .map((section) => ({
      text: section.slice(0, section.indexOf('\n')),
      items: [...section.matchAll(/^- \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text, page]) => ({
        text,
        link: `/docs/${page}`,
      })),
    }));
}

/** Points links to files of the repository at the pages that build.js makes of them. */
function linkToPages(markdown) {
  markdown.core.ruler.push('repository-links', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type !== 'link_open' || token.attrGet('href').includes('://')) continue;
      const page = token
        .attrGet('href')
        .replace(/\.js$/, '.md')
        .replace(/examples$/, 'examples/')
        .replace(/README\.md/, 'index.md')
        .replace(/LICENSE$/, 'LICENSE.md');
      token.attrSet('href', page);
    }
  });
}

/** Anchors as GitHub makes them, so that one link serves the site and the repository. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

export default defineConfig({
  title: '@optim',
  description: 'Numerical optimization for TypeScript and JavaScript',
  base,
  head: [['link', { rel: 'icon', href: `${base}playground/icon.svg` }]],
  srcDir: 'pages',
  outDir: 'dist',
  rewrites: { 'docs/README.md': 'docs/index.md' },
  markdown: { config: linkToPages, anchor: { slugify }, attrs: { disable: true } },
  // A task is short enough to need no outline, and its program needs the room.
  transformPageData({ relativePath, frontmatter }) {
    if (/^(index\.md|docs\/guide|examples)/.test(relativePath)) frontmatter.aside = false;
  },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Guide', link: '/docs/guide/choosing' },
      { text: 'Manual', link: '/docs/' },
      { text: 'Reference', link: '/reference/' },
      { text: 'Examples', link: '/examples/' },
      // A page of its own, which the site's router must leave to the browser.
      { text: 'Playground', link: '/playground/', target: '_self' },
    ],
    sidebar: {
      '/reference/': PACKAGES.map((name) => ({
        text: `@optim/${name}`,
        link: `/reference/@optim.${name}`,
      })),
      '/': manualSidebar(),
    },
  },
});
