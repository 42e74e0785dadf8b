import { accessibilityProblems } from './harness/accessibilityProblems';
import { startServer } from './harness/startServer';
import { expect, test } from './harness/test';

test('an administrator makes a service its token, and retries and discards its messages', async ({
  page,
  request,
  server,
  signIn,
}) => {
  const body = '{"service_id":"ships","entity_type":"ship","entity_id":"7"}';
  await server.sql(`
    insert into parked_messages (routing_key, body, size, error_code, error_message)
    select 'localization.localization_source_entity.delete', body::bytea, length(body), 'NOT_FOUND', cause
    from (values ('${body}', 'Too early.'), ('<b>', 'No JSON.')) as parked (body, cause)`);

  await signIn();
  await page.goto('/settings/account');
  await page.getByRole('button', { name: 'New token' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ships');
  await page.getByText('Only localize for one other service').click();
  await page.getByRole('textbox', { name: 'Service id' }).fill('ships');
  await page.getByRole('button', { name: 'Create token' }).click();
  const token = await page.getByRole('textbox', { name: 'Token' }).inputValue();
  const query = `mutation { declareEntityDefinition(input: {
    serviceId: "ships", entityType: "ship", title: "Ship", entityFieldDefinitions: [] }) }`;
  const headers = { Authorization: `Bearer ${token}` };
  const declared = await request.post('/graphql', { headers, data: { query } });
  expect(await declared.json()).toEqual({ data: { declareEntityDefinition: true } });

  await page.goto('/settings/messages');
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Too early.', exact: true }).click();
  await expect(dialog.getByRole('region', { name: 'Body' })).toContainText('"entity_id": "7"');
  expect(await accessibilityProblems(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByText('Too early.')).toHaveCount(0);

  await page.getByRole('button', { name: 'No JSON.', exact: true }).click();
  await expect(dialog.getByRole('region', { name: 'Body' })).toHaveText('<b>');
  await dialog.getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Discard' }).click();
  await expect(page.getByText('No message is parked')).toBeVisible();
});

test('with localization switched off, the portal works and nothing leads to it', async ({
  page,
}) => {
  const server = await startServer({
    demo: false,
    config: 'export default { localization: false };',
  });
  const at = (path: string) => server.portalUrl + path;
  try {
    await page.request.post(at('/api/v1/sign-in'), {
      data: { username: 'admin', password: server.adminPassword },
    });
    const lines = [
      { kind: 'bundle', version: 1 },
      { kind: 'locale', tag: 'de' },
      { kind: 'site', key: 'main', name: 'Main', locales: ['en', 'de'] },
      {
        kind: 'page',
        name: 'chairs',
        title: 'Chairs',
        publish: true,
        translations: { de: { title: 'Stühle' } },
      },
    ];
    const data = lines.map((line) => JSON.stringify(line)).join('\n');
    await expect(await page.request.post(at('/api/v1/import'), { data })).toBeOK();
    const expectNoWayThere = async () => {
      await expect(page.locator('a[href*="/localization"], a[href$="/locales"]')).toHaveCount(0);
      await expect(page.getByRole('alert').filter({ hasText: /./ })).toHaveCount(0);
    };

    await page.goto(at('/settings'));
    await expect(page.getByRole('main').getByRole('link', { name: /Users/ })).toBeVisible();
    await expectNoWayThere();
    await page.getByRole('link', { name: 'Pages', exact: true }).first().click();
    await page.getByRole('link', { name: 'Chairs' }).click();
    await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Chairs');
    await expectNoWayThere();
    await page
      .getByRole('group', { name: 'Locale' })
      .getByRole('button', { name: 'German' })
      .click();
    await expect(page.getByText('Translation from English')).toBeVisible();
    await expectNoWayThere();
  } finally {
    await page.close();
    await server.stop();
  }
});
