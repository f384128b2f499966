import { defineConfig } from 'vitest/config';
import { folder, hasData } from './testing/src/data.js';
import { reportSkippedData } from './tools/skipped-data.js';

export default defineConfig({
  ssr: { resolve: { conditions: ['@optim/source'] } },
  test: {
    include: ['{packages/*,examples,examples/playground,testing,tools}/test/**/*.test.{ts,js}'],
    reporters: ['default', reportSkippedData({ folder, hasData })],
    maxWorkers: '100%',
    testTimeout: 120_000,
    typecheck: {
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
