import { chmod, chown, copyFile, mkdir, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, it } from 'vitest';
import { expectWorkingDemo, installIntoNewProject, startDemo } from './installations';
import { checkout, outputOf, runCommand, temporaryFolder } from './runCommand';

/** Under root, a home of its own for another user, with a Node that they can reach. */
async function asOrdinaryUser(project) {
  if (process.getuid() !== 0)
    return { node: process.execPath, options: { cwd: temporaryFolder() } };
  const [uid, gid] = [65534, 65534];
  const home = path.join(project, 'home');
  await chmod(project, 0o755);
  await mkdir(home);
  await chown(home, uid, gid);
  await copyFile(process.execPath, path.join(home, 'node'));
  return { node: path.join(home, 'node'), options: { uid, gid, cwd: home, env: { HOME: home } } };
}

it('runs from the tarball, without install scripts, for whoever installed it and for others', async () => {
  const packed = temporaryFolder();
  await outputOf(['npm', 'pack', '--pack-destination', packed], checkout);
  const [tarball] = await readdir(packed);
  const project = await installIntoNewProject(path.join(packed, tarball), '--ignore-scripts');
  const product = path.join(project, 'node_modules/waystation');
  const bin = path.join(project, 'node_modules/.bin/waystation');

  await expectWorkingDemo(runCommand([bin, ...startDemo], { cwd: project }), product);

  const { node, options } = await asOrdinaryUser(project);
  await expectWorkingDemo(runCommand([node, bin, ...startDemo], options), product);

  const plugin = "console.log(typeof (await import('waystation')).definePlugin)";
  expect(await outputOf(['node', '--input-type=module', '-e', plugin], project)).toBe('function');

  await writeFile(
    path.join(project, 'typed.ts'),
    `import { definePlugin, type Context } from 'waystation';
    const prepare = async ({ db }: Context) => void (await db.selectFrom('locales').select('tag').execute());
    definePlugin({ name: 'right', prepare, localizable: [], permissions: { 'a.read': { title: 'A', roles: ['editor'] } } });
    // @ts-expect-error There is no such role.
    definePlugin({ name: 'wrong', permissions: { 'a.read': { title: 'A', roles: ['janitor'] } } });`,
  );
  const tsc = path.join(checkout, 'node_modules/.bin/tsc');
  await outputOf(
    [tsc, '--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', 'typed.ts'],
    project,
  );
});
