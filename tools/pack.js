// Packs the built packages as tarballs, into the folder that is given or else into tarballs/.

import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { manifest, packages, root } from './workspace.js';

const folder = resolve(process.argv[2] ?? join(root, 'tarballs'));
mkdirSync(folder, { recursive: true });

// The folder is installed as `*.tgz`, so it must not keep an earlier version of a package.
const earlier = new RegExp(`^optim-(${packages.join('|')})-\\d.*\\.tgz$`);
for (const file of readdirSync(folder)) if (earlier.test(file)) rmSync(join(folder, file));

// Unlike npm, pnpm turns each `workspace:*` into the exact version.
execSync(`pnpm --filter "./packages/*" pack --pack-destination "${folder}"`, {
  cwd: root,
  stdio: ['ignore', 'pipe', 'inherit'],
  maxBuffer: Infinity,
});

const files = packages.map((name) => join(folder, `optim-${name}-${manifest(name).version}.tgz`));
const words = files.map((file) => (/\s/.test(file) ? `"${file}"` : file));
console.log(
  `To install all the packages, run this in your project:\n\nnpm install ${words.join(' ')}`,
);
