import path from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'pure',
          include: ['{packages/{content,translation,review-rules}/src,scripts}/**/*.test.ts'],
        },
      },
      {
        resolve: {
          alias: [
            { find: 'waystation', replacement: path.join(root, 'backend/src/index.ts') },
            // graphql refuses types from a second copy of itself, so it loads as Node loads it.
            { find: /^graphql$/, replacement: 'graphql/index.js' },
          ],
        },
        test: {
          name: 'backend',
          include: ['backend/src/**/*.test.ts'],
          globalSetup: 'backend/src/testing/sharedPostgres.ts',
          testTimeout: 30_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'portal',
          include: ['{packages/{ui,portal},pilets/*,piral-instance}/src/**/*.test.{ts,tsx}'],
          environment: 'jsdom',
          testTimeout: 20_000,
        },
      },
      {
        // These run what is in dist, so "npm run build" comes first.
        test: {
          name: 'command',
          include: ['backend/bin/*.test.ts'],
          // Installing and building would starve the other tests into their time limits.
          sequence: { groupOrder: 1 },
          fileParallelism: false,
          testTimeout: 600_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
