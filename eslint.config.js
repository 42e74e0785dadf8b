import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/importDirection.js';

const untypedFiles = ['**/*.js', '**/*.test.{ts,tsx}', 'e2e/**', '*.config.ts'];

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '.waystation/',
    'storybook-static/',
    'test-results/',
    '**/*.generated.*',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { waystation: { rules: { 'import-direction': importDirection } } },
    rules: {
      'waystation/import-direction': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  // These are part of the build, and of no bundle.
  { files: ['**/vite.config.js'], rules: { 'waystation/import-direction': 'off' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: untypedFiles,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  {
    files: ['{packages,pilets,piral-instance}/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
