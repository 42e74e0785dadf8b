import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, it } from 'vitest';
import { apiReports, reportOn } from '../../scripts/apiReports.js';
import { checkout } from './runCommand';

it('has the public APIs that docs/api reports ("npm run generate" writes it)', async () => {
  for (const [file, report] of await apiReports())
    expect(report, file).toBe(await readFile(path.join(checkout, file), 'utf8'));
});

it('reports a change to what an export mentions, and none to comments or internals', () => {
  const report = (options, added = 'size: number', internal = '') =>
    reportOn(
      new Map([
        ['/index.d.ts', "import './more.js'; export { make } from './make.js';"],
        [
          '/make.d.ts',
          `export interface Options { ${options} } export declare function make(options: Options): void; ${internal}`,
        ],
        ['/more.d.ts', `export {}; declare module './make.js' { interface Options { ${added} } }`],
      ]),
      { sample: '/index.d.ts' },
    );
  const first = report('name: string');
  expect(report('name?: string')).not.toBe(first);
  expect(report('name: string', 'size: string')).not.toBe(first);
  expect(report('/** Why. */ name: string', undefined, 'export interface Other {}')).toBe(first);
});
