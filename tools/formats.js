// The further forms in which a package is shipped, all made from the ES modules that tsc has built.
// A package's build runs this file in the package's folder.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const TARGET = 'es2022';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(ending));

/** tsc writes an inferred typed array with a type argument, which TypeScript before 5.7 refuses. */
function simplifyDeclarations(dist) {
  for (const file of filesIn(dist, '.d.ts')) {
    const text = readFileSync(join(dist, file), 'utf8');
    const plain = text.replace(/(\d+Array)<ArrayBuffer(?:Like)?>/g, '$1');
    if (plain !== text) writeFileSync(join(dist, file), plain);
  }
}

/**
 * Copies the modules to `cjs/` as CommonJS, for loaders such as Jest's that cannot require an ES
 * module. Its package.json makes TypeScript read the declarations there as CommonJS too.
 */
async function writeCommonJs(dist) {
  const outdir = join(dist, 'cjs');
  const entryPoints = filesIn(dist, '.js').map((file) => join(dist, file));
  for (const file of filesIn(dist, '.d.ts')) {
    const text = readFileSync(join(dist, file), 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
    mkdirSync(dirname(join(outdir, file)), { recursive: true });
    writeFileSync(join(outdir, file), text);
  }
  writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  await build({ entryPoints, outdir, outbase: dist, format: 'cjs', target: TARGET });
}

/**
 * A page that declares no encoding reads a script as Latin-1. esbuild escapes other characters in
 * strings, but not in regular expressions.
 */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Bundles a package with all that it imports: once for `<script>`, and once for `import`. */
async function writeMinified(dist, name, entry) {
  async function write(ending, settings) {
    const { outputFiles } = await build({
      entryPoints: [join(dist, entry)],
      bundle: true,
      minify: true,
      target: TARGET,
      banner: { js: `/*! @optim/${name}, MIT licence */` },
      write: false,
      ...settings,
    });
    writeFileSync(join(dist, `optim-${name}${ending}`), toAscii(outputFiles[0].text));
  }
  await write('.min.js', { format: 'iife', globalName: `optim.${name}` });
  await write('.esm.min.js', { format: 'esm' });
}

/** Adds the formats to a fresh build in `dist`. `entries` has the main module of each package. */
export async function addFormats(dist, entries) {
  simplifyDeclarations(dist);
  await writeCommonJs(dist);
  for (const [name, entry] of Object.entries(entries)) await writeMinified(dist, name, entry);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await addFormats(resolve('dist'), { [basename(process.cwd())]: 'index.js' });
}
