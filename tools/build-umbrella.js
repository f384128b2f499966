// Builds the root package, `optim`, which holds all seven packages as `optim/<name>`. It is what an
// install from git gives, since npm cannot resolve the `workspace:` ranges between them.
// Only the root's own devDependencies are installed when this runs.

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { addFormats } from './formats.js';
import { manifest, packages, root } from './workspace.js';

const { npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;
// In a checkout, pnpm runs `prepare` after every install, and nothing there uses the umbrella.
if (event === 'prepare' && agent?.startsWith('pnpm')) process.exit(0);

/** Each import name, with its source file below packages/. */
const sources = new Map(
  packages.flatMap((name) =>
    Object.entries(manifest(name).exports)
      .filter(([, targets]) => targets['@optim/source'])
      .map(([path, targets]) => [
        `@optim/${name}${path.slice(1)}`,
        `${name}${targets['@optim/source'].slice(1)}`,
      ]),
  ),
);

const dist = join(root, 'dist');
const config = join(root, 'tsconfig.umbrella.json');
const paths = Object.fromEntries(
  [...sources].map(([name, file]) => [name, [`./packages/${file}`]]),
);
const compilerOptions = { rootDir: 'packages', outDir: 'dist', paths };
rmSync(dist, { recursive: true, force: true });
writeFileSync(
  config,
  JSON.stringify({ extends: './tsconfig.base.json', compilerOptions, include: ['packages/*/src'] }),
);
try {
  const tsc = createRequire(config).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', config], { stdio: 'inherit' });
} finally {
  rmSync(config);
}

for (const name of readdirSync(dist, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue;
  const file = join(dist, name);
  const text = readFileSync(file, 'utf8').replace(
    /(?<=^(?:import|export|\}).* from ['"]|import\(['"])@optim\/[\w/]+/gm,
    (specifier) => {
      const target = join(dist, sources.get(specifier).replace(/\.ts$/, '.js'));
      return relative(dirname(file), target)
        .replaceAll('\\', '/')
        .replace(/^(?!\.)/, './');
    },
  );
  writeFileSync(file, text);
}

await addFormats(dist, Object.fromEntries(packages.map((name) => [name, `${name}/src/index.js`])));
