// Builds the manual, the API reference and the playground as one static site, in site/dist.
// SITE_BASE is the path under which it will be served: / by default.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application } from 'typedoc';
import { build } from 'vitepress';

const site = fileURLToPath(new URL('.', import.meta.url));
const root = dirname(site);
/** The pages, laid out as in the repository so that their links hold. */
const pages = join(site, 'pages');

function copyManual() {
  rmSync(pages, { recursive: true, force: true });
  cpSync(join(root, 'docs'), join(pages, 'docs'), { recursive: true });
  cpSync(join(root, 'README.md'), join(pages, 'index.md'));
  writeFileSync(join(pages, 'LICENSE.md'), `# Licence\n\n${readFileSync(join(root, 'LICENSE'))}`);
}

/** A page for each example script, and one that lists them. */
function writeExamples() {
  const folder = join(root, 'examples');
  const scripts = ['', 'controller/', 'piscina/', 'bullmq/'].flatMap((part) =>
    readdirSync(join(folder, part))
      .filter((file) => file.endsWith('.js'))
      .map((file) => part + file),
  );
  for (const script of scripts) {
    const page = join(pages, 'examples', script.replace(/\.js$/, '.md'));
    mkdirSync(dirname(page), { recursive: true });
    const code = readFileSync(join(folder, script), 'utf8');
    writeFileSync(page, `# examples/${script}\n\n\`\`\`js\n${code}\`\`\`\n`);
  }
  const list = scripts.map((script) => `- [${script}](./${script})`).join('\n');
  const intro = 'In a clone, run `npm start` once, and then `node examples/<name>`.';
  writeFileSync(join(pages, 'examples/index.md'), `# Examples\n\n${intro}\n\n${list}\n`);
}

async function writeReference() {
  const typedoc = await Application.bootstrapWithPlugins({ options: join(site, 'typedoc.json') });
  const project = await typedoc.convert();
  if (project) typedoc.validate(project);
  if (!project || typedoc.logger.hasWarnings()) throw new Error('The API reference has faults.');
  await typedoc.generateOutputs(project);
}

function bundlePlayground() {
  const folder = join(root, 'examples/playground');
  const vite = join(folder, 'node_modules/vite/bin/vite.js');
  const words = ['build', '--logLevel', 'error', '--outDir', join(site, 'dist/playground')];
  execFileSync(process.execPath, [vite, ...words], { cwd: folder, stdio: 'inherit' });
}

copyManual();
writeExamples();
await writeReference();
await build(site);
bundlePlayground();
