import { expect, test, vi } from 'vitest';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { noticesOf, TestSubject, workOf } from '../../testing/TestSubject';
import { runSchedules } from './runSchedules';

const server = useTestServer();
const patience = { timeout: 20_000, interval: 100 };
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toJSON();

async function draft(title, { client = server, body } = {}) {
  const page = await TestPage.create(client, { title, body });
  const subject = new TestSubject(client, 'page', page.id);
  const schedule = (step, at = inHours(1)) =>
    subject.step('schedule', `step: ${step}, at: "${at}"`);
  return { page, subject, schedule };
}

/** As if a day had gone by. */
async function passTime() {
  await server.sql(`update schedules set due_at = due_at - interval '1 day'`);
  await server.sql(
    `update graphile_worker._private_jobs set run_at = now() where key like 'schedules %'`,
  );
}

async function runDue() {
  await passTime();
  await runSchedules.run(server.waystation.context);
}

async function stepsOn({ id }) {
  const rows = await server.sql(`select action from audit_entries
    where subject_id = '${id}' and action like 'workflow.%publish' order by id`);
  return rows.map(({ action }) => action.replace('workflow.', ''));
}

test('at its time, the version that was scheduled goes live with its documents as they were', async () => {
  const file = await TestDocument.upload(server, 'plan.txt', 'As scheduled');
  const body = `<p><a href="document:${file.id}">Plan</a></p>`;
  const { page, subject, schedule } = await draft('Launch', { body });
  const { schedules } = await schedule('PUBLISH');
  expect(schedules).toEqual([{ step: 'PUBLISH', version: '0.1', failure: null }]);
  await page.edit({ title: 'Half a thought' });
  await file.replace('plan.txt', 'Unfinished');
  await subject.as(await server.as('editor')).step('checkOut');
  await runSchedules.run(server.waystation.context);
  expect(await page.liveText()).toBeUndefined();

  await runDue();
  expect(await page.liveText()).toBe('Launch|Plan');
  expect((await server.visit('localhost/files/plan.txt')).body).toBe('As scheduled');
  expect(await page.variation()).toMatchObject({
    status: 'CHANGED',
    draft: { title: 'Half a thought' },
  });
});

test('a worker takes it up by itself, at the instant that the offset means', async () => {
  const { page, schedule } = await draft('Soon');
  const inKathmandu = new Date(Date.now() + 2500 + 5.75 * 3_600_000)
    .toJSON()
    .replace('Z', '+05:45');
  await schedule('PUBLISH', inKathmandu);
  await vi.waitFor(async () => expect(await page.liveText()).toBe('Soon'), patience);
});

test('what fell due during a standstill happens after the restart, in order', async () => {
  const { page, schedule } = await draft('Brief');
  await schedule('PUBLISH');
  await schedule('UNPUBLISH', inHours(2));
  await server.stop();
  await server.start({ role: 'portal' });
  await passTime();
  expect(await stepsOn(page)).toEqual([]);
  await server.stop();
  await server.start();
  await vi.waitFor(
    async () => expect(await stepsOn(page)).toEqual(['publish', 'unpublish']),
    patience,
  );
});

test('several workers do each once', async () => {
  const second = new TestServer({ role: 'worker' });
  await second.start({ connection: server.connection });
  try {
    const pages = [];
    for (const title of ['A', 'B', 'C', 'D', 'E']) {
      const { page, schedule } = await draft(title);
      await schedule('PUBLISH');
      await schedule('UNPUBLISH', inHours(2));
      pages.push(page);
    }
    await passTime();
    const workers = [server, second, server, second];
    await Promise.all(workers.map(({ waystation }) => runSchedules.run(waystation.context)));
    for (const page of pages) expect(await stepsOn(page)).toEqual(['publish', 'unpublish']);
    const runs = await server.sql(`select from audit_entries where action = 'workflow.run-schedule'
      and subject_id in (${pages.map(({ id }) => `'${id}'`)})`);
    expect(runs).toHaveLength(10);
  } finally {
    await second.stop();
  }
});

test('a cancelled one never happens, and one that was published early is dropped', async () => {
  const [cancelled, early] = [await draft('Cancelled'), await draft('Early')];
  await cancelled.schedule('PUBLISH');
  await cancelled.subject.step('cancelSchedule', 'step: PUBLISH');
  await early.schedule('PUBLISH');
  await early.page.publish();
  await early.page.unpublish();
  await runDue();
  expect([await cancelled.page.liveText(), await early.page.liveText()]).toEqual([
    undefined,
    undefined,
  ]);
});

test.each([
  ['PUBLISH', '2020-01-01T00:00Z', 'has passed'],
  ['PUBLISH', '2031-05-04T09:00', 'with its offset'],
  ['PUBLISH', '2031-02-30T09:00Z', 'with its offset'],
  ['PUBLISH', '9031-05-04T09:00Z', 'within 10 years'],
  ['UNPUBLISH', inHours(1), 'will not be live'],
])('%s at %s is refused', async (step, at, message) => {
  await expect((await draft('Refused')).schedule(step, at)).rejects.toThrow(message);
});

test('the rule holds when scheduling and again at the time, and a failure is shown and told once', async () => {
  const [client, approver] = [await server.as('editor'), await server.as('approver')];
  const early = await draft('Before the rule', { client });
  await early.schedule('PUBLISH');
  await server.import([
    { kind: 'site', key: 'main', name: 'Main', locales: ['en'], requiresApproval: true },
  ]);

  const late = await draft('Approved', { client });
  await expect(late.schedule('PUBLISH')).rejects.toMatchObject({ code: 'APPROVAL_REQUIRED' });
  await late.subject.step('submitForApproval');
  await late.subject.as(approver).step('approveSubmission');
  await late.schedule('PUBLISH');
  await late.page.edit({ title: 'Not approved' });

  await runDue();
  await runDue();
  expect(await late.subject.status()).toMatchObject({
    isLive: true,
    changes: [{ before: 'Approved' }],
  });
  expect(await early.subject.status()).toMatchObject({
    isLive: false,
    schedules: [{ failure: expect.stringContaining('needs approval') }],
  });
  expect((await noticesOf(client)).filter((text) => text.includes('scheduled'))).toEqual([
    '“Before the rule” in English was not published as scheduled.',
  ]);
  expect(await workOf(client)).toEqual({ 'Schedules that failed': ['Before the rule (English)'] });
});

test('it fails, and others are told, when whoever scheduled it has lost their access', async () => {
  const leaver = await server.as('administrator');
  const { subject, schedule } = await draft('Left behind', { client: leaver });
  await schedule('PUBLISH');
  await server.sql(`update users set is_disabled = true where username like 'administrator-%'`);
  await runDue();
  expect((await subject.as(server).status()).schedules[0].failure).toMatch(
    /has no access any more/,
  );
  expect((await noticesOf(server))[0]).toMatch(/“Left behind” in English was not published/);
});
