import { beforeAll, expect, test, vi } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { noticesOf, TestSubject, workOf } from '../../testing/TestSubject';
import { translateAll } from '../../testing/translate';

const liveChanges = [];
const listener = { name: 'listener', onLiveChanges: (_context, all) => liveChanges.push(...all) };
const site = { kind: 'site', locales: ['en', 'de'] };
const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    { ...site, key: 'lax', name: 'Lax' },
    { ...site, key: 'strict', name: 'Strict', requiresApproval: true },
    { ...site, key: 'solo', name: 'Solo', requiresApproval: true, allowsSelfApproval: true },
  ],
  { plugins: [listener] },
);
const needsApproval = { code: 'APPROVAL_REQUIRED' };

let editor, approver, both;
beforeAll(async () => {
  editor = await server.as('editor');
  approver = await server.as('approver');
  both = await server.as('editor', 'approver');
});

function place(client, name, key) {
  return client.import([{ kind: 'node', site: key, key: name, label: name, page: name }]);
}

async function draftOn(sites, title, { author = editor, body } = {}) {
  const page = await TestPage.create(author, { title, body });
  for (const key of sites) await place(server, page.name, key);
  const liveText = async (locale) => {
    const [row] = await server.sql(`select content #>> '{fields,title}' as title from live_pages
      where page_id = '${page.id}' and locale = '${locale ?? 'en'}'`);
    return row?.title;
  };
  return { page, liveText, subject: new TestSubject(author, 'page', page.id) };
}

test('a page is submitted, rejected, submitted again, approved and published', async () => {
  const { page, subject, liveText } = await draftOn(['strict'], 'Prices');
  await expect(page.publish()).rejects.toMatchObject({
    ...needsApproval,
    message:
      'The page “Prices” in English needs approval before it goes live, because of the site Strict.',
  });
  expect((await subject.status()).steps).toEqual(['EDIT', 'SUBMIT', 'CHECK_OUT']);

  await subject.step('submitForApproval', 'comment: "For Monday"');
  expect((await subject.as(approver).status()).steps).toEqual([
    'APPROVE',
    'APPROVE_AND_PUBLISH',
    'REJECT',
  ]);
  expect(await noticesOf(approver)).toEqual([
    'editor-1 submitted “Prices” in English for approval.',
  ]);
  expect(await workOf(approver)).toEqual({ 'Waiting for your approval': ['Prices (English)'] });
  await expect(subject.as(approver).step('rejectSubmission', 'comment: " "')).rejects.toThrow(
    'Say why',
  );
  await subject.as(approver).step('rejectSubmission', 'comment: "Which year?"');
  await expect(page.publish()).rejects.toMatchObject(needsApproval);

  await page.edit({ title: 'Prices 2031' });
  expect((await subject.status()).submission).toMatchObject({
    state: 'REJECTED',
    reason: 'Which year?',
  });
  expect(await workOf(editor)).toEqual({ Rejected: ['Prices 2031 (English)'] });
  await subject.step('submitForApproval');
  await subject.as(approver).step('approveSubmission');
  expect(await workOf(editor)).toEqual({
    'Approved, and not published yet': ['Prices 2031 (English)'],
  });
  expect(await noticesOf(editor)).toEqual([
    'approver-2 approved “Prices 2031” in English.',
    'approver-2 rejected “Prices” in English.',
  ]);

  await page.publish();
  expect(await liveText()).toBe('Prices 2031');
  expect(await workOf(editor)).toEqual({});
  expect(await subject.history()).toMatchObject([
    { number: '1.0', isLive: true },
    { number: '0.2', submissions: [{ state: 'APPROVED' }] },
    {
      number: '0.1',
      submissions: [{ state: 'REJECTED', comment: 'For Monday', reason: 'Which year?' }],
    },
  ]);
  await page.unpublish();
  expect(liveChanges.filter(({ subjectId }) => subjectId === page.id)).toEqual([
    { type: 'page', subjectId: page.id, locale: 'en', version: 1 },
    { type: 'page', subjectId: page.id, locale: 'en', version: null },
  ]);
});

test('an approval is of one exact version, which is the one that the approver read', async () => {
  const { page, subject } = await draftOn(['strict'], 'Terms');
  const { fingerprint } = await subject.status();
  await page.edit({ title: 'Terms 2' });
  await expect(
    subject.step('submitForApproval', `fingerprint: "${fingerprint}"`),
  ).rejects.toMatchObject({ code: 'CONFLICT' });

  const { submission: read } = await subject.step('submitForApproval');
  await page.edit({ title: 'Terms 3' });
  await expect(subject.as(approver).step('approveSubmission')).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  await subject.step('submitForApproval');
  await expect(
    subject.as(approver).step('approveSubmission', `submissionId: "${read.id}"`),
  ).rejects.toMatchObject({ code: 'CONFLICT' });

  await subject.as(approver).step('approveSubmission');
  await page.edit({ title: 'Terms 4' });
  await expect(page.publish()).rejects.toMatchObject(needsApproval);
  expect((await subject.status()).steps).toContain('SUBMIT');
  expect(await subject.compare('0.2', '0.3')).toMatchObject([
    { before: 'Terms 3', after: 'Terms 4' },
  ]);
});

test('people approve their own work only where every site allows it', async () => {
  const solo = await draftOn(['solo', 'lax'], 'Solo', { author: both });
  await solo.subject.step('submitForApproval');
  await solo.subject.step('approveSubmission', 'publish: true');
  expect(await solo.liveText()).toBe('Solo');
  await expect(place(editor, 'solo', 'strict')).rejects.toThrow("without someone else's approval");

  const { subject } = await draftOn(['solo', 'strict'], 'Shared', { author: both });
  // It stays their work when someone else submits it.
  await subject.as(editor).step('submitForApproval');
  expect((await subject.status()).steps).not.toContain('APPROVE');
  expect((await workOf(both))['Waiting for your approval'] ?? []).not.toContain('Shared (English)');
  await expect(subject.step('approveSubmission')).rejects.toThrow('wants someone else to approve');
});

test('publishing first and assigning afterwards is no way round a site', async () => {
  const nowhere = await draftOn([], 'Nowhere');
  await expect(nowhere.page.publish()).rejects.toMatchObject(needsApproval);

  const { page, subject } = await draftOn(['lax'], 'Mover');
  await page.publish();
  await expect(place(editor, 'mover', 'strict')).rejects.toThrow('went live without approval');
  await expect(
    editor.import([{ kind: 'page', name: 'mover', aliases: [{ site: 'strict', path: '/m' }] }]),
  ).rejects.toThrow('went live without approval');

  const siteId = (await server.graphql('{ sites { id key } }')).find(
    ({ key }) => key === 'strict',
  ).id;
  await editor.graphql(
    `mutation { createNode(input: { siteId: "${siteId}", label: "M", pageId: "${page.id}" }) { id } }`,
  );
  const publishNavigation = () =>
    editor.graphql(`mutation { publishNavigation(siteId: "${siteId}") { id } }`);
  await expect(publishNavigation()).rejects.toMatchObject(needsApproval);
  await subject.step('submitForApproval');
  await subject.as(approver).step('approveSubmission');
  await publishNavigation();
  expect((await server.visit('strict.localhost/m')).status).toBe(200);
});

test('an import obeys the rule, and someone with the right publishes directly', async () => {
  const { liveText, subject } = await draftOn(['strict'], 'Imported');
  const line = { kind: 'page', name: 'imported', title: 'By import', publish: true };
  await expect(editor.import([line])).rejects.toThrow(/Line 2: .* needs approval/);
  expect((await subject.as(server).status()).steps).toContain('PUBLISH_DIRECTLY');
  await server.import([line]);
  expect(await liveText()).toBe('By import');
});

test('a document that would go live with a page is submitted and approved with it', async () => {
  const file = await TestDocument.upload(editor, 'Rates.txt');
  const body = `<p><a href="document:${file.id}">Rates</a></p>`;
  const { page, subject } = await draftOn(['strict'], 'With file', { body });
  await expect(file.publish()).rejects.toMatchObject(needsApproval);
  expect((await subject.step('submitForApproval')).companions).toEqual([{ title: 'Rates' }]);
  expect((await workOf(approver))['Waiting for your approval']).not.toContain('Rates');
  await subject.as(approver).step('approveSubmission');

  await file.replace('other.txt', 'Not what was approved');
  await expect(page.publish()).rejects.toMatchObject(needsApproval);
  await subject.step('submitForApproval');
  await subject.as(approver).step('approveSubmission', 'publish: true');
  expect((await server.visit('strict.localhost/files/rates.txt')).body).toBe(
    'Not what was approved',
  );
});

test('a linked variation is approved by itself, and again when its text or its source changes', async () => {
  const { page, liveText } = await draftOn(['strict'], 'Hello');
  const asAdministrator = await TestPage.named(server, page.name);
  const german = new TestSubject(editor, 'page', page.id, 'de');
  await expect(german.step('submitForApproval')).rejects.toMatchObject({ code: 'SOURCE_NOT_LIVE' });
  await asAdministrator.publish();
  await expect(german.step('submitForApproval')).rejects.toMatchObject({
    code: 'UNAPPROVED_SEGMENTS',
  });
  await translateAll(server, page.entity, 'de');
  await german.step('submitForApproval');
  await asAdministrator.edit({ description: 'More' });
  expect((await german.status()).submission.isOutdated).toBe(false);
  await asAdministrator.publish();
  expect((await workOf(approver))['Waiting for your approval']).not.toContain('Hello (German)');

  await german.step('submitForApproval', 'allowUnapproved: true');
  await german.as(approver).step('approveSubmission', 'publish: true');
  expect(await liveText('de')).toBe('de: Hello');
});

test('the design is on every site, so the strictest counts', async () => {
  await server.sql(`insert into custom_roles (key, title, description, permissions)
    values ('designer', 'Designer', '', '{design.edit,design.publish,workflow.approve}')`);
  const [designer, colleague] = [await server.as('editor'), await server.as('editor')];
  await server.sql(
    `update users set roles = '{designer}' where username in ('editor-4', 'editor-5')`,
  );
  const design = new TestDesign(designer);
  await design.save('slots/footer.liquid', 'Approved footer');
  await expect(design.publish()).rejects.toMatchObject(needsApproval);
  const subject = new TestSubject(designer, 'design', (await design.read('id')).id);
  await subject.step('submitForApproval');
  await expect(subject.as(approver).status()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await subject.as(colleague).step('approveSubmission');
  await design.publish();
  expect((await server.visit('strict.localhost/m')).body).toContain('Approved footer');
});

async function bulk(client, step, filter) {
  const { id } = await client.graphql(
    `mutation { startPageBulkRun(selection: { filter: ${filter} }, input: { step: ${step} }) { id } }`,
  );
  return vi.waitFor(
    async () => {
      const runs = await client.graphql(
        '{ bulkRuns(type: "page") { id totalCount handledCount skippedCount refusedCount refusals { title } } }',
      );
      const run = runs.find((one) => one.id === id);
      expect(run.handledCount).toBe(run.totalCount);
      return run;
    },
    { timeout: 30_000, interval: 100 },
  );
}

test('a bulk step judges each of all that match by the same rule', async () => {
  const names = Array.from({ length: 55 }, (_, index) => `heap-${index}`);
  await server.import([
    ...names.map((name) => ({ kind: 'page', name, title: name })),
    { kind: 'node', site: 'lax', key: 'heap', label: 'Heap', also: names },
    { kind: 'node', site: 'strict', key: 'heap', label: 'Heap', also: ['heap-8', 'heap-9'] },
  ]);
  const all = '{ search: "heap" }';
  const count = async (filter) =>
    (await server.graphql(`{ pages(filter: { search: "heap", ${filter} }) { totalCount } }`))
      .totalCount;

  // Even an administrator skips approval only by asking for that.
  expect(await bulk(server, 'PUBLISH', all)).toMatchObject({
    totalCount: 55,
    refusals: [{ title: 'heap-8' }, { title: 'heap-9' }],
  });
  expect(await count('status: LIVE')).toBe(53);
  expect(await bulk(editor, 'PUBLISH_DIRECTLY', all)).toMatchObject({
    skippedCount: 53,
    refusedCount: 2,
  });
  expect(await bulk(editor, 'SUBMIT', all)).toMatchObject({ skippedCount: 53, refusedCount: 0 });
  expect(await count('workflow: SUBMITTED')).toBe(2);
  expect((await noticesOf(approver))[0]).toBe(
    'editor-1 submitted “heap-8” in English and 1 other page for approval.',
  );
  await bulk(approver, 'APPROVE', '{ search: "heap", workflow: SUBMITTED }');
  await bulk(editor, 'PUBLISH', all);
  expect(await count('status: LIVE')).toBe(55);
  await bulk(editor, 'UNPUBLISH', all);
  expect(await count('status: LIVE')).toBe(0);
});
