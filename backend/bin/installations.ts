import { existsSync } from 'node:fs';
import { cp, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect } from 'vitest';
import { anyPorts, checkout, outputOf, temporaryFolder, type Command } from './runCommand';

export const startDemo = ['start', '--demo', ...anyPorts];

export async function installIntoNewProject(source: string, ...flags: string[]): Promise<string> {
  const project = temporaryFolder();
  await writeFile(path.join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const quickly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await outputOf(['npm', 'install', ...quickly, ...flags, source], project);
  return project;
}

/** What a clone would hold if the work tree were committed now. */
export async function copyOfWorkTree(): Promise<string> {
  const copy = temporaryFolder();
  const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await outputOf(list, checkout)).split('\0')) {
    const source = path.join(checkout, file);
    if (file && existsSync(source)) await cp(source, path.join(copy, file));
  }
  return copy;
}

/** Checks each thing that has to be in the package: the shell, the pilets and the demo. */
export async function expectWorkingDemo(command: Command, product: string): Promise<string> {
  const { portal, live } = await command.serving();
  const page = await (await fetch(portal, { headers: { accept: 'text/html' } })).text();
  const [, script = ''] = /<script[^>]* src="([^"]+)"/.exec(page) ?? [];
  expect((await fetch(new URL(script, portal))).headers.get('content-type')).toContain(
    'javascript',
  );
  expect(await readdir(`${product}/dist/pilets`)).toEqual(await readdir(`${checkout}/dist/pilets`));
  expect(await (await fetch(live)).text()).toMatch(/href="http:\/\/[\w-]+\.localhost/);

  command.pressCtrlC();
  return (await command.ended).output;
}
