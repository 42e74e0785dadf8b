import path from 'node:path';
import codegen from 'vite-plugin-codegen';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;

export default defineConfig({
  test: {
    // Vitest leaves one core idle by default, which on a small machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'pure',
          isolate: false,
          include: ['{packages/{content,exchange,translation,*-rules}/src,scripts}/**/*.test.ts'],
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
          include: ['backend/{src,examples}/**/*.test.ts'],
          // Each file has a database of its own, so they can share the loaded modules.
          isolate: false,
          unstubEnvs: true,
          globalSetup: 'backend/src/testing/sharedPostgres.ts',
          testTimeout: 30_000,
          hookTimeout: 60_000,
        },
      },
      {
        // Piral generates part of itself, and under test points that part at files it does not export.
        plugins: [codegen()],
        resolve: { alias: [{ find: 'piral-core/src', replacement: 'piral-core/lib' }] },
        test: {
          name: 'portal',
          server: { deps: { inline: [/piral/] } },
          include: [
            '{packages/{ui,portal},pilets/*,piral-instance}/src/**/*.test.{ts,tsx}',
            'backend/**/pilet/src/*.test.tsx',
          ],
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
          testTimeout: 600_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
