import { expect, test } from 'vitest';
import { rootScript, TestPilet } from '../../testing/TestPilet';
import { useTestServer } from '../../testing/TestServer';
import { installBuiltInPilets } from './installBuiltInPilets';
import { readPilet } from './packages/readPilet';

const server = useTestServer();
const builtIn = (name) => new TestPilet(server, `@waystation/${name}-pilet`);
const [plain, pinned, disabled, admin] = ['plain', 'pinned', 'disabled', 'admin'].map(builtIn);

/** What a start of this release does. */
function start(version, { pilets = [plain, pinned, disabled, admin], build = '' } = {}) {
  const files = new Map([['index.js', Buffer.from(`${rootScript()} // ${version}${build}`)]]);
  const shipped = pilets.map(({ name }) => readPilet({ name, version }, files));
  return installBuiltInPilets(server.waystation.context, shipped);
}

async function versions(query = '') {
  const items = await Promise.all([plain, pinned, disabled].map((one) => one.item(server, query)));
  return items.map((item) => item?.version);
}

test('an upgrade updates built-in pilets, and respects pins, disables and rollbacks', async () => {
  await start('1.0.0');
  await pinned.update({ isPinned: true });
  await disabled.update({ isDisabled: true });
  await start('1.1.0');
  expect(await versions()).toEqual(['1.1.0', '1.0.0', undefined]);
  const { body } = await server.request(new URL((await pinned.item()).link).pathname);
  expect(body).toContain('// 1.0.0');

  await plain.rollBack();
  await start('1.1.0');
  expect(await versions()).toEqual(['1.0.0', '1.0.0', undefined]);
  expect(await versions('?safe-mode')).toEqual(['1.1.0', '1.1.0', undefined]);

  await start('1.2.0');
  await pinned.update({ isPinned: false });
  await disabled.update({ isDisabled: false });
  expect(await versions()).toEqual(['1.2.0', '1.2.0', '1.2.0']);
});

test('a rebuild is a version of its own, and a pilet that is not shipped is not listed', async () => {
  await start('2.0.0');
  await start('2.0.0', { pilets: [plain], build: 'again' });
  expect(await versions()).toEqual([expect.stringMatching(/^2.0.0\+\w{8}$/), undefined, undefined]);
  expect(await pinned.read('id')).toBeNull();
  await start('2.0.0');
  expect(await versions()).toEqual(['2.0.0', '2.0.0', '2.0.0']);
});

test("safe mode has no team's pilet, teams change no built-in one, and the way back stays open", async () => {
  await start('3.0.0');
  const theirs = new TestPilet(server);
  await theirs.publish('1.0.0');
  expect(await theirs.item(server, '?safe-mode')).toBeUndefined();

  const team = await server.as('plugin-publisher');
  await expect(plain.as(team).update({ isDisabled: true })).rejects.toThrow('pilets.manage');
  for (const edits of [{ isDisabled: true }, { roles: ['editor'] }])
    await expect(admin.update(edits)).rejects.toThrow('stays on for all');
});
