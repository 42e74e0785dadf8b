import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { whenStale } from './whenStale.js';

it('makes an output again only when it is missing, unfinished or made from other inputs', async () => {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'stale-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => writeFileSync(path.join(folder, name), text);
  const step = { inputs: [folder], output: `${folder}/dist`, stamp: `${folder}/.stamp` };
  const isMade = async () => {
    let made = false;
    await whenStale(step, () => ((made = true), write('dist', '')));
    return made;
  };

  write('a.ts', 'one');
  expect(await isMade()).toBe(true);
  write('a.ts', 'one');
  write('a.test.ts', 'no input');
  expect(await isMade()).toBe(false);
  rmSync(step.output);
  expect(await isMade()).toBe(true);

  write('a.ts', 'two');
  await expect(whenStale(step, () => Promise.reject(new Error('broken')))).rejects.toThrow();
  write('a.ts', 'one');
  expect(await isMade()).toBe(true);
});
