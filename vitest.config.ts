import { defineConfig } from 'vitest/config';
import { folder, hasData } from './testing/src/data.js';
import { reportSkippedData } from './tools/skipped-data.js';

/** These replace a global or reload a module, so each needs modules of its own. */
const isolated = [
  'examples/test/multi-start.test.js',
  'packages/fitting/test/kernels.test.ts',
  'packages/general/test/least-squares/bounds.test.ts',
  'packages/linalg/test/**/*.test.ts',
  'packages/linear/test/interior/interior-point.test.ts',
  'packages/linear/test/simplex/kernels.test.ts',
];

export default defineConfig({
  ssr: { resolve: { conditions: ['@optim/source'] } },
  test: {
    reporters: ['default', reportSkippedData({ folder, hasData })],
    maxWorkers: '100%',
    testTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: [
            '{packages/*,examples,examples/playground,testing,tools}/test/**/*.test.{ts,js}',
          ],
          exclude: isolated,
          // Loading and warming up the packages for each file would take a third of the run.
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'isolated',
          include: isolated,
          typecheck: {
            enabled: true,
            include: ['packages/*/test/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
});
