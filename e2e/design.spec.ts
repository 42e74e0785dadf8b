import { button, chooseFile } from './harness/controls';
import { holdActivity } from './harness/holdActivity';
import { expect, test } from './harness/testWithContent';

// There is one design, so these have an installation to themselves, and take turns.
test.use({ installation: 'design' });
test.describe.configure({ mode: 'default' });

const saved = (page) =>
  expect(page.getByRole('status').filter({ hasText: /^Saved$/ })).toBeVisible();

async function write(page, path, text) {
  await page.getByRole('textbox', { name: `Code of ${path}` }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

test.beforeEach(({ signIn }) => signIn());

test('a draft is written, mended, previewed, published and restored', async ({
  page,
  key,
  visit,
  importLines,
}) => {
  await importLines(
    { kind: 'site', key, name: 'Ferry', locales: ['en'], home: key },
    { kind: 'page', name: key, title: 'Welcome', publish: true },
  );
  await page.goto('/design');
  await button(page, 'New file').click();
  await page.getByRole('textbox', { name: 'Path' }).fill('slots/Motto.liquid');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Code of slots/Motto.liquid' })).toBeFocused();
  await page.keyboard.type('<p>{{ site.name }} ahoy</p>');
  await chooseFile(button(page, 'Upload files'), 'ferry.css', 'h1 { color: teal }');
  await button(page, 'Upload').click();
  await expect(page.getByRole('textbox', { name: 'Code of assets/ferry.css' })).toHaveText(/teal/);
  await page.getByRole('link', { name: 'footer.liquid' }).click();
  await write(page, 'slots/footer.liquid', "{% render 'slots/moto' %}");

  await button(page, 'Publish').click();
  await expect(page.getByText('Mend the errors first')).toBeVisible();
  await expect(button(page, 'Publish design')).toBeDisabled();
  await page
    .getByRole('alertdialog')
    .getByRole('link', { name: /footer.liquid:1 There is no template/ })
    .click();
  await expect(page.getByRole('textbox', { name: 'Code of slots/footer.liquid' })).toBeFocused();
  await button(page, 'Preview').click();
  await write(page, 'slots/footer.liquid', "{% render 'slots/motto' %}");
  await expect(page.frameLocator('iframe').getByText('Ferry ahoy')).toBeVisible();
  await button(page, 'Hide preview').click();
  expect((await visit(key, '/')).text).not.toContain('ahoy');

  await button(page, 'Publish').click();
  await button(page, 'Publish design').click();
  await expect(page.getByText('Design published')).toBeVisible();
  expect((await visit(key, '/')).text).toContain('Ferry ahoy');

  await button(page, 'History').click();
  await expect(
    page.getByRole('insertion').filter({ hasText: '{{ site.name }} ahoy' }),
  ).toBeVisible();
  await page.getByRole('radio', { name: /^1\.0/ }).check();
  await button(page, 'Restore 1.0 as the draft').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByRole('textbox', { name: /^Code of/ })).toContainText('strings.top');
  expect((await visit(key, '/')).text).toContain('Ferry ahoy');
});

test('what was typed outlasts someone else’s change to the file', async ({ page, graphql }) => {
  await holdActivity(page);
  await page.goto('/design?file=assets/print.css');
  await page.getByRole('textbox').waitFor();
  const { revision } = (await graphql('{ design { revision } }')).design;
  await graphql(
    `mutation { saveDesignFile(path: "assets/print.css", text: "theirs", baseRevision: ${revision}) { revision } }`,
  );
  await write(page, 'assets/print.css', 'mine');
  await expect(page.getByRole('region', { name: 'Their version' })).toContainText('theirs');
  await button(page, 'Keep mine').click();
  await saved(page);
  expect(
    (await graphql('{ design { file(path: "assets/print.css") { text } } }')).design.file.text,
  ).toBe('mine');
});

test('a site pushes its master page down, and gives a host a channel', async ({
  page,
  key,
  graphql,
  importLines,
}) => {
  await importLines(
    { kind: 'site', key, name: key, locales: ['en'], hosts: [`${key}.test`] },
    { kind: 'node', site: key, key, label: 'Offers' },
  );
  const readSite = async () =>
    (
      await graphql(
        '{ sites { id key masterPage hostChannels { channel } navigation { nodes { id masterPage } } } }',
      )
    ).sites.find((site) => site.key === key);
  const choose = async (label, option) => {
    await page.getByRole('button', { name: label }).click();
    await page.getByRole('option', { name: option }).click();
  };
  const { id, navigation } = await readSite();
  await page.goto(`/navigation/nodes/${navigation.nodes[0].id}`);
  await choose('Master page', /^Standard/);
  await expect.poll(async () => (await readSite()).navigation.nodes[0].masterPage).toBe('standard');

  await page.goto(`/settings/sites/${id}`);
  await choose('Master page', /^Landing/);
  await choose(`Channel at ${key}.test`, 'Print');
  await button(page, 'Save').click();
  await expect(page.getByText('Site settings saved')).toBeVisible();
  await button(page, 'Push down').click();
  await button(page.getByRole('alertdialog'), 'Push down').click();
  await expect(page.getByText('Pushed down.')).toBeVisible();
  expect(await readSite()).toMatchObject({
    masterPage: 'landing',
    hostChannels: [{ channel: 'print' }],
    navigation: { nodes: [{ masterPage: null }] },
  });
});

test('the accent colour and the logo reach the sign-in screen', async ({ page, context }) => {
  await page.goto('/settings/appearance');
  await page.getByLabel('Accent colour').fill('#1d6b57');
  await button(page, 'Save colour').click();
  await expect(page.getByText('Appearance saved')).toBeVisible();
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"/>';
  await chooseFile(button(page, 'Upload logo'), 'ferry.svg', logo);
  await expect(button(page, 'Replace logo')).toBeVisible();
  // An open portal would go on asking, and be refused.
  await page.goto('about:blank');
  await context.clearCookies();
  await page.goto('/');
  await expect(button(page, 'Sign in')).toHaveCSS('background-color', 'rgb(29, 107, 87)');
  const proportion = () =>
    page.locator('img').evaluate((image) => image.naturalWidth / image.naturalHeight);
  await expect.poll(proportion).toBe(3);
});
