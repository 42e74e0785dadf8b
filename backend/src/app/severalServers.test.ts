import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { JobLeases } from '../platform/JobLeases';
import { queueJob } from '../platform/jobs';
import { createLog } from '../platform/monitoring/createLog';
import { node, page, site } from '../testing/lines';
import { administer } from '../testing/testDatabase';
import { TestPage } from '../testing/TestPage';
import { TestPilet } from '../testing/TestPilet';
import { adminToken, TestServer, useTestServer } from '../testing/TestServer';
import { gistOf } from '../testing/TestVisitor';

const logged = [];
const log = createLog('debug', { write: (line) => logged.push(JSON.parse(line)) });
const slow = { finish: undefined };
const ran = [];
const plugin = {
  name: 'probe',
  jobs: { note: { run: async (_context, { text }) => void ran.push(text) } },
  routes: [
    {
      method: 'GET',
      path: '/broken/:secret',
      handle() {
        throw Object.assign(new Error('It broke.'), { detail: 'Failing row contains (hunter2)' });
      },
    },
    {
      method: 'GET',
      path: '/slow',
      async handle(http, { db }) {
        await new Promise((resolve) => (slow.finish = resolve));
        http.body = await db.selectFrom('sites').select('key').execute();
      },
    },
  ],
};

const one = useTestServer(
  [site('main', { home: 'home' }), page('home'), page('unvisited'), node('main', 'unvisited')],
  {
    plugins: [plugin],
    log: createLog('silent'),
  },
);
const other = new TestServer({ plugins: [plugin], log, monitorPort: 0 });
beforeAll(() => other.start({ connection: one.connection }));
afterAll(() => other.stop());

const soon = (read) => expect.poll(read, { timeout: 15_000 });
const gistAt = async (path) => gistOf(await other.visit(`main.test${path}`));
const monitor = (path) => fetch(other.waystation.monitorUrl + path);
const feeds =
  "pg_stat_activity where datname = current_database() and application_name = 'waystation changes'";

/** Returns once the connections have ended, well before they are made again. */
async function cutFeeds() {
  await soon(() => one.sql(`select from ${feeds} and state = 'idle' and query <> ''`)).toHaveLength(
    2,
  );
  await one.sql(`select pg_terminate_backend(pid, 5000) from ${feeds}`);
}

describe.each([
  ['listens', 'a', async () => undefined],
  ['has lost its notifications', 'b', cutFeeds],
])('a second server that %s', (_how, name, disturb) => {
  test('follows publishing, protecting and unpublishing', async () => {
    expect(await gistAt(`/${name}`)).toMatch(/^404/);
    await disturb();
    await one.import([page(name), node('main', name)]);
    await soon(() => gistAt(`/${name}`)).toBe(`200 Page ${name}`);

    await disturb();
    await one.import([{ kind: 'page', name, readers: ['staff'] }]);
    await soon(() => gistAt(`/${name}`)).toMatch(/^302 .*\/_\/login/);

    await one.import([{ kind: 'page', name, readers: [] }]);
    await soon(() => gistAt(`/${name}`)).toBe(`200 Page ${name}`);
    const published = await TestPage.named(one, name);
    await disturb();
    await published.unpublish();
    await soon(() => gistAt(`/${name}`)).toMatch(/^404/);
  });

  test('follows revoking a user and releasing a pilet', async () => {
    const editor = other.withToken((await one.as('editor')).token);
    const { id } = await editor.graphql('{ account { id } }');
    const pilet = new TestPilet(one);
    await pilet.publish('1.0.0');
    await pilet.stage('2.0.0');
    expect(await pilet.versionsFor(editor)).toEqual(['1.0.0']);

    await disturb();
    await pilet.release('2.0.0', 'EVERYONE');
    await soon(() => pilet.versionsFor(editor)).toEqual(['2.0.0']);
    await one.graphql(
      `mutation { updateUser(input: { id: "${id}", baseRevision: 1, isDisabled: true }) { id } }`,
    );
    await soon(async () => (await editor.request('/api/v1/pilet')).status).toBe(401);
  });
});

test('while the database is down, cached pages are served and the rest is told to come back', async () => {
  // Each has dropped its cache for the last time once it has heard of this.
  await one.import([page('home', { title: 'Cached' })]);
  await soon(() => gistAt('/')).toBe('200 Cached');
  await gistAt('/');
  const { database } = one.connection;
  await administer(`alter database ${database} allow_connections false`);
  await administer(
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${database}'`,
  );
  try {
    expect(await gistAt('/')).toBe('200 Cached');
    const refused = [
      await other.visit('main.test/unvisited'),
      await other.request('/graphql', { method: 'POST' }),
      await other.nobody.request('/healthz'),
    ];
    for (const { status, headers } of refused)
      expect([status, headers['retry-after']]).toEqual([503, '5']);
    expect([(await monitor('/livez')).status, (await monitor('/healthz')).status]).toEqual([
      200, 503,
    ]);
    expect(await (await monitor('/metrics')).text()).toContain('waystation_database_up 0');
  } finally {
    await administer(`alter database ${database} allow_connections true`);
  }

  await soon(() => gistAt('/unvisited')).toBe('200 Page unvisited');
  expect((await monitor('/healthz')).status).toBe(200);
  await one.import([page('home', { title: 'Back again' })]);
  await soon(() => gistAt('/')).toBe('200 Back again');
  await queueJob(one.waystation.context.db, 'probe.note', {
    payload: { text: 'after the outage' },
  });
  await soon(() => ran).toContain('after the outage');
});

test('the job of a worker that died is run again, and one that is still running is not', async () => {
  const locked = await one.sql(`
    select (graphile_worker.add_job('probe.note', json_build_object('text', text), run_at => 'infinity')).id
    from unnest('{orphaned,busy}'::text[]) as text`);
  await one.sql(`update graphile_worker._private_jobs
    set locked_by = 'someone', locked_at = now() - interval '59 s', run_at = now() where run_at = 'infinity'`);
  const leases = new JobLeases(one.waystation.context);
  await leases.holding(String(locked[1].id), async () => {
    await leases.renew();
    await soon(() => leases.renew().then(() => ran)).toContain('orphaned');
  });
  expect(ran).not.toContain('busy');
});

test('a request has an id, in its answer and in the log, where no secret is', async () => {
  const { status, headers } = await other.request('/broken/hunter2?token=hunter2');
  const requestId = headers['x-request-id'];
  expect(status).toBe(500);
  await soon(() => logged.filter((line) => line.requestId === requestId)).toMatchObject([
    { msg: 'A request failed', err: { message: 'It broke.' } },
    { msg: 'Answered', port: 'portal', method: 'GET', path: '/broken/:secret', status: 500 },
  ]);
  expect(JSON.stringify(logged)).not.toMatch(new RegExp(`hunter2|${adminToken}`));

  const idFor = async (given) =>
    (await other.visit('main.test/', { headers: { 'X-Request-Id': given } })).headers[
      'x-request-id'
    ];
  expect(await idFor('from-the-proxy')).toBe('from-the-proxy');
  expect(await idFor('<b>')).toMatch(/^[\w-]+$/);
  const metrics = await (await monitor('/metrics')).text();
  expect(metrics).toContain(
    'waystation_http_request_duration_seconds_count{port="portal",status="500"} 1\n',
  );
  expect(metrics).toMatch(/^waystation_jobs_due \d+$/m);
});

test('a server that stops says so, and finishes the requests under way', async () => {
  const { monitorUrl, portalUrl } = other.waystation;
  const underWay = other.request('/slow');
  await soon(() => slow.finish).toBeDefined();
  const stopped = other.stop();
  expect((await fetch(`${monitorUrl}/healthz`)).status).toBe(503);
  await expect(fetch(`${portalUrl}/healthz`)).rejects.toThrow();
  slow.finish();
  expect(await underWay).toMatchObject({ status: 200, body: '[{"key":"main"}]' });
  await stopped;
});
