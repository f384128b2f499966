// Compiles small programs strictly, each as a module of its own, against the built packages.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runNode } from '@optim/testing/script';
import { bin, root, run } from '../workspace.js';

/**
 * Compiles `programs`, each a `file` name without its ending and its `content`, into a new folder
 * called `name`. Returns the folder. Below examples/, they can import whatever the examples can.
 */
export function compilePrograms(name, programs) {
  const folder = join(root, 'examples/.doc-blocks', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { file, content } of programs) {
    const code = content.replace(/from 'optim\//g, "from '@optim/");
    writeFileSync(join(folder, `${file}.ts`), `${code}\nexport {};\n`);
  }
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'NodeNext',
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(root, 'tools/node_modules/@types')],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  run(folder, bin('tsc'));
  return folder;
}

/** Runs programs of `folder`. For each `file` it gives what that `printed`, and any `error`. */
export function runPrograms(folder, programs) {
  const runner = join(root, 'tools/test/run-programs.js');
  return JSON.parse(runNode([runner, ...programs.map(({ file }) => file)], folder));
}
