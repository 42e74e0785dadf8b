import path from 'node:path';
import { defineConfig } from 'vitest/config';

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
          alias: { waystation: path.resolve(import.meta.dirname, 'backend/src/index.ts') },
        },
        test: {
          name: 'backend',
          include: ['backend/src/**/*.test.ts'],
          globalSetup: 'backend/src/testing/sharedPostgres.ts',
          testTimeout: 30_000,
          hookTimeout: 60_000,
          // graphql refuses types from a second copy of itself, so all its users load it one way.
          server: { deps: { inline: [/graphql/, /pothos/] } },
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
    ],
  },
});
