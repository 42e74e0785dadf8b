import { beforeAll, describe, expect, test } from 'vitest';
import { createGroup, TestPerson } from '../../testing/TestPerson';
import { TestPilet } from '../../testing/TestPilet';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { TestStream } from '../../testing/TestStream';
import { findActor } from '../identity/actors';
import { readFeed } from './readFeed';

const server = useTestServer([{ kind: 'page', name: 'about', title: 'About' }]);
let groupId, publisher, testers, outsider;

beforeAll(async () => {
  groupId = await createGroup(server, { name: 'Testers' });
  const tester = () => TestPerson.create(server, { roles: ['editor'], groupIds: [groupId] });
  publisher = await TestPerson.create(server, { roles: ['plugin-publisher'] });
  outsider = await TestPerson.create(server, { roles: ['reader'] });
  testers = [await tester(), await tester(), await tester()];
});

/** A team's pilet with these versions published in turn, and 2.0.0 staged. */
async function published(...versions) {
  const pilet = new TestPilet(publisher);
  for (const version of versions) await pilet.publish(version);
  await pilet.stage('2.0.0');
  return pilet;
}

const seen = (pilet) => pilet.versionsFor(publisher, testers[0], outsider);
const toTesters = (pilet) => pilet.release('2.0.0', 'GROUPS', { groupIds: [groupId] });

async function steps(pilet) {
  const { id } = await pilet.read('id');
  const { items } = await server.graphql(
    `{ auditEntries(filter: { subjectId: "${id}" }) { items { actorName phrase summary } } }`,
  );
  return items.toReversed().map((entry) => Object.values(entry).join(' | '));
}

test('only a higher version goes to everyone by itself', async () => {
  const pilet = await published('1.9.0', '1.10.0');
  expect((await pilet.publish('1.2.0')).message).toContain('not higher than 1.10.0');
  expect((await pilet.publish('1.10.0-beta.1')).isStaged).toBe(true);
  expect(await seen(pilet)).toEqual(['1.10.0', '1.10.0', '1.10.0']);
});

test('a staged version goes to me, to a group and to all, and each step is audited', async () => {
  const pilet = await published('1.0.0');
  await pilet.release('2.0.0', 'ME');
  expect(await seen(pilet)).toEqual(['2.0.0', '1.0.0', '1.0.0']);
  await toTesters(pilet);
  expect(await seen(pilet)).toEqual(['1.0.0', '2.0.0', '1.0.0']);
  await pilet.release('2.0.0', 'EVERYONE');
  expect(await seen(pilet)).toEqual(['2.0.0', '2.0.0', '2.0.0']);
  expect(await pilet.read('rollout { startedAt }')).toEqual({ rollout: null });
  await pilet.update({ config: { pageSize: 20 } });
  expect((await pilet.item(outsider)).config).toEqual({ pageSize: 20 });
  await pilet.rollBack();
  await pilet.update({ isDisabled: true });
  expect(await seen(pilet)).toEqual([undefined, undefined, undefined]);

  expect(await steps(pilet)).toEqual(
    [
      'published the pilet | version 1.0.0',
      'staged a version of the pilet | version 2.0.0',
      `released the pilet | version 2.0.0 · to ${publisher.username}`,
      'released the pilet | version 2.0.0 · to Testers',
      'released the pilet | version 2.0.0 · to everyone',
      'configured the pilet | settings: page size 20',
      'rolled back the pilet | version 2.0.0 · back to 1.0.0',
      'disabled the pilet | ',
    ].map((step) => `${publisher.username} | ${step}`),
  );
});

test('a percentage reaches about that many, and a larger one keeps them all', async () => {
  const pilet = new TestPilet(publisher, 'canary');
  await pilet.stage('2.0.0');
  const people = await server.sql(`insert into users (id, username, display_name, roles)
    select md5(n::text)::uuid, 'user-' || n, 'User', '{reader}' from generate_series(1, 100) n returning id`);
  const { context } = server.waystation;
  const actors = await Promise.all(people.map(({ id }) => findActor(context, id)));
  async function reached(percentage) {
    await pilet.release('2.0.0', 'PERCENTAGE', { percentage });
    const feeds = await Promise.all(actors.map((actor) => readFeed({ ...context, actor }, {})));
    return people.filter((_person, index) =>
      feeds[index].some(({ name, version }) => name === pilet.name && version === '2.0.0'),
    );
  }
  const [few, many] = [await reached(20), await reached(60)];
  expect(Math.abs(few.length - 20)).toBeLessThan(15);
  expect(Math.abs(many.length - 60)).toBeLessThan(15);
  expect(many).toEqual(expect.arrayContaining(few));
  expect(await reached(100)).toHaveLength(100);
});

test.each([
  ['3.0.0', 'EVERYONE', {}, 'has no version "3.0.0"'],
  ['1.0.0', 'ME', {}, 'released to everyone already'],
  ['2.0.0', 'GROUPS', {}, 'at least one group'],
  ['2.0.0', 'GROUPS', { groupIds: ['x'] }, 'does not exist'],
  ['2.0.0', 'PERCENTAGE', {}, 'from 1 to 100'],
  ['2.0.0', 'PERCENTAGE', { percentage: 101 }, 'from 1 to 100'],
])('releasing %s to %s %j is refused', async (version, audience, reach, cause) => {
  const pilet = await published('1.0.0');
  await expect(pilet.release(version, audience, reach)).rejects.toThrow(cause);
});

test('rollbacks withdraw the partly released version, and then go back one release each', async () => {
  const pilet = await published('1.0.0', '1.1.0', '1.2.0');
  await toTesters(pilet);
  expect(await pilet.rollBack()).toEqual({ from: '2.0.0', to: '1.2.0' });
  await expect(pilet.rollBack('2.0.0')).rejects.toThrow('changed in the meantime');
  expect(await pilet.rollBack('1.2.0')).toEqual({ from: '1.2.0', to: '1.1.0' });
  await pilet.publish('1.1.1');
  expect(await pilet.rollBack()).toEqual({ from: '1.1.1', to: '1.1.0' });
  expect(await pilet.rollBack()).toEqual({ from: '1.1.0', to: '1.0.0' });
  await expect(pilet.rollBack()).rejects.toThrow('no earlier release');
  expect(await seen(pilet)).toEqual(['1.0.0', '1.0.0', '1.0.0']);
});

test('a fix to the live version leaves a partly released one be, and a higher version ends it', async () => {
  const pilet = await published('1.0.0');
  await toTesters(pilet);
  await pilet.publish('1.0.1');
  expect(await seen(pilet)).toEqual(['1.0.1', '2.0.0', '1.0.1']);
  await pilet.publish('2.0.1');
  expect(await seen(pilet)).toEqual(['2.0.1', '2.0.1', '2.0.1']);
});

test("the list holds only what a person's roles may load", async () => {
  const pilet = new TestPilet(publisher);
  await pilet.publish('1.0.0', { packageJson: { waystation: { roles: ['editor'] } } });
  const { id } = await server.graphql('{ pageByName(name: "about") { id } }');
  const ofOnePage = await TestPerson.create(server, { rules: { [id]: ['editor'] } });
  const loaders = async () =>
    (await pilet.versionsFor(server, testers[0], ofOnePage, outsider)).map(Boolean);
  expect(await loaders()).toEqual([true, true, true, false]);

  await expect(pilet.update({ roles: [] })).rejects.toThrow(/"Pin pilets, .*" \(pilets\.manage\)/);
  await pilet.as(server).update({ roles: ['reader'] });
  await pilet.publish('1.0.1', { packageJson: { waystation: { roles: ['editor'] } } });
  expect(await loaders()).toEqual([true, false, false, true]);
});

test('a pin stages what is published, and leaves changes to administrators', async () => {
  const pilet = await published('1.0.0');
  await expect(pilet.update({ isPinned: true })).rejects.toThrow('pilets.manage');
  await pilet.as(server).update({ isPinned: true });
  expect((await pilet.publish('3.0.0')).message).toContain('pinned');
  await expect(pilet.release('3.0.0', 'EVERYONE')).rejects.toThrow('is pinned');
  await expect(pilet.update({ isDisabled: true })).rejects.toThrow('is pinned');
  expect(await pilet.versionsFor(outsider)).toEqual(['1.0.0']);
  await pilet.as(server).release('3.0.0', 'EVERYONE');
  expect(await pilet.versionsFor(outsider)).toEqual(['3.0.0']);
});

test.each([
  [[], 'JSON object'],
  ['text', 'JSON object'],
  [{ text: 'x'.repeat(70_000) }, '64 kB'],
])('a config that is no small object is refused (%#)', async (config, cause) => {
  await expect((await published()).update({ config })).rejects.toThrow(cause);
});

test('a step reaches another server, and the portals that are open on it', async () => {
  const other = new TestServer({ connection: server.connection, role: 'portal' });
  await other.start();
  try {
    const pilet = await published('1.0.0');
    const there = other.withToken(outsider.token);
    const stream = await TestStream.open(other.waystation.portalUrl, {
      Authorization: `Bearer ${outsider.token}`,
    });
    await pilet.release('2.0.0', 'EVERYONE');
    await expect.poll(() => stream.activities).toEqual([{ topic: 'feed' }]);
    const { version, link } = await pilet.item(there);
    expect([version, (await there.request(new URL(link).pathname)).status]).toEqual(['2.0.0', 200]);
  } finally {
    await other.stop();
  }
});

describe('failures', () => {
  const report = (client, { name }, version, kind = 'SETUP', message = 'Out of ink.') =>
    client.graphql(
      'mutation ($input: ReportPiletFailureInput!) { reportPiletFailure(input: $input) }',
      { input: { name, version, kind, message } },
    );

  test('of three different people roll a partly released version back', async () => {
    const pilet = await published('1.0.0');
    await toTesters(pilet);
    for (const kind of ['SETUP', 'SETUP', 'RENDER', 'TIMEOUT'])
      await report(testers[0], pilet, '2.0.0', kind);
    await report(testers[1], pilet, '2.0.0');
    await report(testers[2], pilet, '2.0.0', 'CONFLICT');
    expect(await report(outsider, pilet, '2.0.0')).toBe(false);
    expect(await pilet.versionsFor(testers[0])).toEqual(['2.0.0']);

    await report(testers[2], pilet, '2.0.0');
    expect(await pilet.versionsFor(testers[0])).toEqual(['1.0.0']);
    const { versions } = await pilet.read('versions { state failures { kind peopleCount } }');
    expect(versions).toMatchObject([{ state: 'WITHDRAWN' }, { state: 'LIVE', failures: [] }]);
    expect(versions[0].failures[0]).toEqual({ kind: 'SETUP', peopleCount: 3 });
    expect((await steps(pilet)).at(-1)).toMatch(/^Waystation \| rolled back.*failed for 3 people/);
    for (const told of [server, publisher]) {
      const { items } = await told.graphql('{ notices { items { text } } }');
      expect(items[0].text).toBe(
        `${pilet.name} 2.0.0 was rolled back, since it failed for 3 people.`,
      );
    }

    await toTesters(pilet);
    await report(testers[0], pilet, '2.0.0');
    expect(await pilet.versionsFor(testers[0])).toEqual(['2.0.0']);
  });

  test('of the live version are shown, cut short, and roll nothing back', async () => {
    const pilet = await published('0.9.0', '1.0.0');
    await Promise.all(testers.map((one) => report(one, pilet, '1.0.0', 'RENDER', 'x'.repeat(900))));
    expect(await pilet.read('live { version failures { message peopleCount } }')).toEqual({
      live: { version: '1.0.0', failures: [{ message: 'x'.repeat(500), peopleCount: 3 }] },
    });
  });
});
