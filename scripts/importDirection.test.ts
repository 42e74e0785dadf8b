import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { importDirection } from './importDirection.js';

function isRefused(file, specifier) {
  const config = {
    files: ['**/*.ts'],
    plugins: { waystation: { rules: { 'import-direction': importDirection } } },
    rules: { 'waystation/import-direction': 'error' },
  };
  return new Linter().verify(`import '${specifier}';`, config, file).length > 0;
}

test.each([
  ['backend/src/platform/a.ts', '../modules/identity/b'],
  ['backend/src/modules/localization/a.ts', '../pages/b'],
  ['backend/src/modules/workflow/a.ts', '../localization/b'],
  ['backend/src/modules/reviews/a.ts', '../../platform/b'],
  ['backend/src/modules/pages/a.ts', '../../testing/b'],
  ['backend/src/modules/pages/a.ts', '@waystation/ui'],
  ['pilets/pages/src/a.ts', '../../reviews/src/b'],
  ['pilets/pages/src/a.ts', '@waystation/shell'],
  ['piral-instance/src/a.ts', '@waystation/pages-pilet'],
  ['packages/content/src/a.ts', '@waystation/ui'],
])('%s may not import %s', (file, specifier) => {
  expect(isRefused(file, specifier)).toBe(true);
});

test.each([
  ['backend/src/modules/pages/a.ts', '../localization/b'],
  ['backend/src/modules/pages/a.test.ts', '../../testing/b'],
  ['backend/src/modules/reviews/a.ts', 'waystation'],
  ['pilets/pages/src/a.ts', '@waystation/portal'],
])('%s may import %s', (file, specifier) => {
  expect(isRefused(file, specifier)).toBe(false);
});
