import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { PluginTeam } from './harness/PluginTeam';
import { startServer } from './harness/startServer';
import { expect, test as base } from './harness/test';
import { input, row } from './localizationFixtures';

// A published pilet would show in the other tests of a shared server.
const test = base.extend<{ team: PluginTeam }, { server: Awaited<ReturnType<typeof startServer>> }>(
  {
    server: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
      async ({}, use) => {
        const server = await startServer({ demo: false });
        await use(server);
        await server.stop();
      },
      { scope: 'worker', timeout: 120_000 },
    ],
    async team({ server }, use) {
      const team = new PluginTeam(server.portalUrl);
      await use(team);
      await team.leave();
    },
  },
);

const explorer = 'src/RecipesExplorer.tsx';
const menu = (page: Page, name: string) =>
  page.getByRole('navigation').first().getByRole('link', { name, exact: true });
const heading = (page: Page) => page.getByRole('heading', { level: 1 });

test('a team follows the tutorial, from an empty folder to a rollback', async ({
  browser,
  page,
  graphql,
  signIn,
  team,
}) => {
  test.setTimeout(480_000);
  await graphql('mutation { createLocale(input: { tag: "de" }) { tag } }');
  const { createGroup: group } = await graphql(
    'mutation { createGroup(input: { name: "Testers" }) { id } }',
  );

  async function openAs(username: string, roles: string[], portal = ''): Promise<Page> {
    const data = { username, password: 'a password for tests' };
    const { createUser: user } = await graphql(
      'mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }',
      { input: { ...data, displayName: username, roles } },
    );
    if (username === 'tester')
      await graphql(
        `mutation { addGroupMembers(groupId: "${group.id}", userIds: ["${user.id}"]) { id } }`,
      );
    const own = await browser.newPage();
    await expect(await own.request.post(`${portal}/api/v1/sign-in`, { data })).toBeOK();
    await own.goto(`${portal}/`);
    return own;
  }

  await test.step('1. Scaffold', async () => {
    await team.run('waystation-pilet new');
    const { packages } = JSON.parse(readFileSync(team.file('package-lock.json'), 'utf8'));
    const ours = Object.keys(packages).filter((name) => name.includes('@waystation/'));
    expect(ours.map((name) => packages[name].resolved)).toEqual(
      Array(3).fill(expect.stringMatching(/^file:vendor\//)),
    );
  });

  await test.step('2. Check and build', async () => {
    // These compile only while the types are real, and not "any".
    team.edit(
      'src/index.tsx',
      /\}\n$/,
      `}
      export function mistakes(app: PiletApi): void {
        // @ts-expect-error
        app.registerTile({ name: 'x' });
        // @ts-expect-error
        void collection.create({ title: 7 });
        // @ts-expect-error
        void request(graphql('{ locales { tag } }')).then(({ locales }) => locales[0]?.name);
      }
      import { graphql, request } from '@waystation/portal';`,
    );
    expect(await team.run('npm run typecheck')).toContain('2 passed');
  });

  await signIn('editor');
  await page.goto('/');
  await page.evaluate(() => Object.assign(window, { hasNotReloaded: true }));

  await test.step('3. Try it', async () => {
    const { output, pressCtrlC, ended } = team.start('npm start', ' -- --port 0');
    await expect.poll(output, { timeout: 90_000 }).toContain('Bundled!');
    const [, url] = /Open (\S+)/.exec(output()) ?? [];
    const developer = await openAs('developer', ['editor', 'plugin-publisher'], url);
    await expect(menu(developer, 'Pages')).toBeVisible();
    await menu(developer, 'Recipes').click();
    await expect(developer.getByText('No recipes yet')).toBeVisible();
    team.edit(explorer, 'title="Recipes"', 'title="Cookbook"');
    await expect(heading(developer)).toHaveText('Cookbook', { timeout: 60_000 });
    await expect(menu(page, 'Recipes')).toHaveCount(0);
    await developer.close();
    pressCtrlC();
    await ended;
  });

  await test.step('4. Release', async () => {
    const made = await graphql(
      'mutation { createPublishingToken(name: "Recipes", pilets: ["recipes"]) { secret } }',
    );
    team.token = made.createPublishingToken.secret;
    await team.run('npm run release');
    await menu(page, 'Recipes').click();
  });

  await test.step('5. Create and translate', async () => {
    await page.getByRole('link', { name: 'New recipe' }).click();
    await page.getByRole('textbox', { name: 'Title' }).fill('Apple pie');
    await page.getByRole('button', { name: 'Create recipe' }).click();
    await page.getByRole('complementary').getByRole('link', { name: 'Localizations' }).click();
    await page.getByRole('link', { name: 'German' }).click();
    await input(page, 'Title').fill('Apfelkuchen');
    await expect(row(page, 'Title')).toContainText('In review');
    await page.getByRole('link', { name: 'Open recipe' }).click();
    await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Apple pie');
    await menu(page, 'Recipes').click();
  });

  const tester = await openAs('tester', ['editor']);

  await test.step('6. Stage a broken version', async () => {
    team.edit(explorer, '(): ReactNode {', "(): ReactNode {\n  throw new Error('Burnt.');");
    await team.run('--fields.tag next');
    await menu(tester, 'Recipes').click();
    await expect(tester.getByRole('link', { name: 'Apple pie' })).toBeVisible();

    await team.run('--group Testers');
    await expect(tester.getByText('the team behind recipes: “Burnt.”')).toBeVisible();
    await menu(tester, 'Pages').click();
    await expect(tester.getByText('No pages yet')).toBeVisible();
    await menu(tester, 'Recipes').click();
    await expect(tester.getByText('This station stopped working')).toBeVisible();

    const { items } = await (await page.request.get('/api/v1/pilet')).json();
    expect(items).toContainEqual(expect.objectContaining({ name: 'recipes', version: '1.0.0' }));
    await expect(page.getByRole('link', { name: 'Apple pie' })).toBeVisible();
  });

  await test.step('7. Roll back', async () => {
    expect(await team.run('pilet rollback')).toContain('Everyone gets 1.0.0');
    await tester.getByRole('link', { name: 'Apple pie' }).click();
    await tester.getByRole('complementary').getByRole('link', { name: 'Localizations' }).click();
    await tester.getByRole('link', { name: 'German' }).click();
    await expect(input(tester, 'Title')).toHaveValue('Apfelkuchen');
  });

  await tester.close();
  expect(await page.evaluate(() => 'hasNotReloaded' in window)).toBe(true);
  expect(team.blocksLeft).toEqual([]);
});
