import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { claimDataFolder } from './claimDataFolder';

let parent;
beforeEach(async () => void (parent = await mkdtemp(path.join(os.tmpdir(), 'claim-'))));
afterEach(() => rm(parent, { recursive: true }));

it.each([
  ['a short path', 'new/data'],
  ['a path too long for a socket', 'ü'.repeat(100)],
])('keeps a private folder at %s to one owner at a time', async (_, name) => {
  const folder = path.join(parent, name);
  const claim = await claimDataFolder(folder);
  expect((await stat(folder)).mode & 0o777).toBe(0o700);
  await expect(claimDataFolder(folder)).rejects.toThrow(
    `in use by another Waystation (process ${process.pid})`,
  );

  await claim.release();
  await (await claimDataFolder(folder)).release();
  expect(await readdir(folder)).toEqual([]);
});

it('lets exactly one of several simultaneous starts through', async () => {
  const results = await Promise.allSettled([1, 2, 3].map(() => claimDataFolder(parent)));
  const winners = results.filter(({ status }) => status === 'fulfilled');
  expect(winners).toHaveLength(1);
  await winners[0].value.release();
});

it('takes over from a killed owner, even when a living process has its id', async () => {
  const socket = path.join(parent, `owner-${process.pid}-00.sock`);
  const listen = `net.createServer().listen(process.argv[1], () => process.kill(process.pid, 9))`;
  await once(spawn(process.execPath, ['-e', listen, socket]), 'exit');
  expect(await readdir(parent)).toHaveLength(1);

  await (await claimDataFolder(parent)).release();
  expect(await readdir(parent)).toEqual([]);
});

it('says so when the path is a file', async () => {
  await writeFile(path.join(parent, 'file'), '');
  await expect(claimDataFolder(path.join(parent, 'file'))).rejects.toThrow('it is a file');
});
