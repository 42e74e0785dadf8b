import { accessibilityProblems } from './harness/accessibilityProblems';
import { press } from './harness/controls';
import { expect, test } from './harness/testWithContent';

// While any site requires approval, so does every page that is on none.
test.afterEach(async ({ graphql, key }) => {
  const { id, revision } = (await graphql('{ sites { id key revision } }')).sites.find(
    (site) => site.key === key,
  );
  await graphql(
    `mutation { updateSite(input: { id: "${id}", baseRevision: ${revision}, requiresApproval: false }) { id } }`,
  );
});

test('a page is submitted, rejected, submitted again, approved and published', async ({
  page: editor,
  browser,
  server,
  signIn,
  graphql,
  importLines,
  visit,
  key,
}) => {
  await importLines(
    { kind: 'page', name: key, title: `Fares ${key}`, publish: true },
    { kind: 'site', key, name: key, locales: ['en'], home: key, requiresApproval: true },
  );
  const { id } = (await graphql(`{ pageByName(name: "${key}") { id } }`)).pageByName;
  const approver = await browser.newPage({ baseURL: server.portalUrl });
  await approver.request.post('/api/v1/sign-in', { data: await signIn('approver') });
  await signIn('editor');
  await Promise.all([editor.goto(`/pages/${id}`), approver.goto('/')]);
  const state = editor.getByRole('group', { name: 'Workflow' });
  const review = approver.getByRole('dialog');

  async function submit(title, comment) {
    await editor.getByRole('textbox', { name: 'Title' }).fill(`${title} ${key}`);
    await press(editor, 'Submit for approval');
    await editor.getByRole('dialog').getByLabel('Comment').fill(comment);
    await press(editor.getByRole('dialog'), 'Submit');
    await expect(state).toContainText('Waiting for approval');
  }

  await submit('Prizes', 'A plainer word.');
  await expect(editor.getByRole('button', { name: /^Publish/ })).toBeHidden();

  await test.step('the approver finds it in My work, and has to say why it is rejected', async () => {
    await approver.getByRole('link', { name: `Prizes ${key}` }).click();
    await press(approver, 'Approve or reject');
    await expect(review).toContainText('A plainer word.');
    await expect(review.getByRole('insertion')).toHaveText('Prizes');
    await press(review, 'Reject');
    await expect(review.getByLabel('Comment')).toHaveAttribute('aria-invalid', 'true');
    expect(await accessibilityProblems(approver)).toEqual([]);
    await review.getByLabel('Comment').fill('It is spelt with a c.');
    await press(review, 'Reject');
    await expect(state).toContainText('It is spelt with a c.');
  });

  await submit('Prices', 'Mended.');
  await press(approver, 'Approve or reject');
  await press(review, 'Approve');
  await expect(state).toContainText('Approved');
  expect((await visit(key, '/')).text).toContain(`Fares ${key}`);

  await press(editor, 'Publish English');
  await press(editor.getByRole('alertdialog'), 'Publish English');
  await expect(state).toBeHidden();
  expect((await visit(key, '/')).text).toContain(`Prices ${key}`);

  await press(editor, 'History');
  await editor.getByRole('radio', { name: /^1\.1/ }).check();
  await expect(editor.getByRole('dialog')).toContainText('It is spelt with a c.');
  expect(await accessibilityProblems(editor)).toEqual([]);
  await approver.close();
});
