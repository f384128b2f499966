// A Vitest reporter. Without the reference data a run can pass and yet have checked much less, so it
// ends by saying how much.

import { readFileSync } from 'node:fs';

/** How many suites are skipped as a whole, counting a test that is skipped alone as one. */
function countSkipped(parent) {
  let count = 0;
  for (const child of parent.children) {
    if (child.options.mode === 'skip') count++;
    else if (child.type === 'suite') count += countSkipped(child);
  }
  return count;
}

/** `folder` is where the data should be, and `hasData` whether it is there. */
export function reportSkippedData({ folder, hasData }) {
  return {
    onTestRunEnd(modules) {
      if (hasData) return;
      const counts = modules
        .filter(({ moduleId }) => readFileSync(moduleId, 'utf8').includes('hasData'))
        .map(countSkipped);
      const count = counts.reduce((sum, each) => sum + each, 0);
      if (count === 0) return;
      console.log(
        `Skipped ${count} ${count === 1 ? 'suite' : 'suites'} for lack of reference data in ${folder}.\n` +
          'docs/reference-data.md says where each set is published. OPTIM_DATA names another folder.',
      );
    },
  };
}
