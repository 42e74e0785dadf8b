import { accessibilityProblems } from './harness/accessibilityProblems';
import { saved } from './harness/controls';
import { holdActivity } from './harness/holdActivity';
import { expect, input, returnToTab, row, test } from './localizationFixtures';

test('a translator works through the fields by keyboard', async ({ page, signIn, boat }) => {
  await signIn('translator');
  await page.goto(boat.path());
  await expect(row(page, 'Name')).toContainText('As painted on the bow.');
  await expect(input(page, 'Terms')).toBeEditable();

  await page.keyboard.press('Alt+Enter');
  await page.keyboard.type('Möwe');
  await page.keyboard.press('Control+Enter');
  await page.keyboard.type('Gebaut 1931.');
  await page.keyboard.press('Alt+Enter');
  await page.keyboard.press('Control+Shift+F');
  await expect(input(page, 'Terms').locator('strong')).toHaveText('dogs');
  await page.keyboard.press('Alt+Shift+Enter');
  await expect(input(page, 'Story')).toBeFocused();

  await expect(page.getByText('Everything is translated, and waits for review.')).toBeVisible();
  await expect(row(page, 'Name')).toContainText('In reviewTest translator, just now');
  await expect(page.getByRole('button', { name: /Approve|Reject/ })).toHaveCount(0);
  expect(await boat.read('story')).toMatchObject({ fieldValue: 'Gebaut 1931.' });
  expect((await boat.read('terms')).fieldValue).toContain('<strong>dogs</strong>');
});

test('without the right to translate, everything is read only', async ({ page, signIn, boat }) => {
  await boat.translate({ name: 'Möwe' }, 'REJECTED');
  await signIn('approver');
  await page.goto(boat.path());
  await expect(page.getByText('Read only')).toBeVisible();
  for (const name of ['Name', 'Story', 'Terms']) {
    await expect(input(page, name)).not.toBeEditable();
    await expect(row(page, name).getByRole('button')).toHaveCount(0);
  }
  await input(page, 'Story').press('Control+Shift+F');
  await expect(input(page, 'Story')).toHaveValue('');
});

test.describe('a reviewer', () => {
  test.beforeEach(({ signIn }) => signIn('translation-reviewer'));

  test('saves text that breaks a rule, but approves it only once mended', async ({
    page,
    boat,
  }) => {
    await page.goto(boat.path());
    await input(page, 'Name').fill('Silbermöwe ahoi!');
    await expect(row(page, 'Name')).toContainText('This does not fit on the bow.');
    await expect(row(page, 'Name')).toContainText('Warning: Boats do not shout.');
    await expect(row(page, 'Name')).toContainText('16 / 12');
    await expect(row(page, 'Name')).toContainText('In review');
    await expect(row(page, 'Name').getByRole('button', { name: 'Approve' })).toBeDisabled();

    await input(page, 'Name').fill('Möwe!');
    await page.keyboard.press('Control+Shift+Enter');
    await expect(input(page, 'Story')).toBeFocused();
    await expect(page.getByText('1 of 3 approved')).toBeVisible();
    expect(await boat.read('name')).toMatchObject({ fieldValue: 'Möwe!', state: 'APPROVED' });
  });

  test('cannot approve text that changed unseen', async ({ page, boat }) => {
    await holdActivity(page);
    await boat.translate({ name: 'Möwe' });
    await page.goto(boat.path());
    await expect(input(page, 'Name')).toHaveValue('Möwe');
    await boat.translate({ name: 'Krähe' });
    await row(page, 'Name').getByRole('button', { name: 'Approve' }).click();
    await expect(page.getByText('Someone has just changed the text.')).toBeVisible();
    await expect(input(page, 'Name')).toHaveValue('Krähe');
    expect(await boat.read('name')).toMatchObject({ fieldValue: 'Krähe', state: 'REVIEW_PENDING' });
  });

  test('rejects with a reason, and sends rejected and outdated text back', async ({
    page,
    boat,
  }) => {
    await boat.translate({ name: 'Möwe', story: 'Gebaut 1931.' }, 'APPROVED');
    await boat.changeSource({ story: 'Built in 1932.' });
    await page.goto(boat.path());
    await expect(row(page, 'Story')).toContainText('Outdated');
    await expect(row(page, 'Story').locator('del, ins')).toHaveText(['1931', '1932']);

    await row(page, 'Name').getByRole('button', { name: 'Reject' }).click();
    await page.keyboard.press('Control+Enter');
    await expect(page.getByText('Say what should change.')).toBeVisible();
    await page.getByLabel('Reason').fill('Keep <b>names</b>.');
    await page.keyboard.press('Control+Enter');
    await expect(row(page, 'Name').getByRole('note')).toContainText('Keep <b>names</b>.');
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      expect(await accessibilityProblems(page)).toEqual([]);
    }

    for (const name of ['Name', 'Story']) {
      await row(page, name).getByRole('button', { name: 'Send to review' }).click();
      await expect(row(page, name)).toContainText('In review');
    }
    expect(await boat.read('story')).toMatchObject({ fieldValue: 'Gebaut 1931.', outdated: false });
    const change = row(page, 'Story').getByRole('note');
    await expect(change.getByRole('deletion')).toHaveText('1931');
    await expect(change.getByRole('insertion')).toHaveText('1932');
  });

  test('approves all that is ready, and is told what is not', async ({ page, boat }) => {
    await boat.translate({ name: 'Silbermöwe ahoi', story: 'Gebaut.' });
    await page.goto(boat.path());
    await input(page, 'Story').fill('Gebaut 1931.');
    await page.getByRole('button', { name: 'Approve all' }).click();
    const dialog = page.getByRole('alertdialog');
    await expect(dialog).toContainText('Against a ruleName');
    await expect(dialog).toContainText('UntranslatedTerms');
    await dialog.getByRole('button', { name: 'Approve 1 field' }).click();
    await expect(page.getByText('1 of 3 approved')).toBeVisible();
    expect(await boat.read('story')).toMatchObject({
      fieldValue: 'Gebaut 1931.',
      state: 'APPROVED',
    });
  });

  test('keeps a finished row under a filter, and the filter in another locale', async ({
    page,
    boat,
  }) => {
    await boat.translate({ name: 'Möwe' }, 'APPROVED');
    await page.goto(boat.path());
    await page.getByRole('button', { name: 'Show All fields' }).click();
    await page.getByRole('option', { name: 'Unfinished' }).click();
    await expect(row(page, 'Name')).toHaveCount(0);
    await input(page, 'Story').fill('Gebaut 1931.');
    await page.keyboard.press('Control+Shift+Enter');
    await expect(row(page, 'Story')).toContainText('Approved');

    await page.getByRole('button', { name: 'Locale German' }).click();
    await page.getByRole('option', { name: 'Arabic' }).click();
    await expect(page).toHaveURL(`${boat.path('ar')}?state=UNFINISHED`);
    await expect(input(page, 'Story')).toHaveValue('');
    for (const name of ['Name', 'Story', 'Terms']) {
      await expect(input(page, name)).toHaveAttribute('lang', 'ar');
      await expect(input(page, name)).toHaveAttribute('dir', 'rtl');
    }
    await expect(page.getByText('Seagull')).toHaveAttribute('lang', 'en');
  });
});

test.describe('no word is lost', () => {
  test.beforeEach(async ({ page, signIn, boat }) => {
    await signIn('translator');
    await holdActivity(page);
    await page.goto(boat.path());
    await expect(saved(page)).toBeVisible();
  });

  test('to a conflict', async ({ page, boat }) => {
    await boat.translate({ name: 'Krähe' });
    await input(page, 'Name').fill('Möwe');
    await expect(page.getByRole('region', { name: 'Their version' })).toContainText('Krähe');
    await expect(input(page, 'Name')).toHaveValue('Möwe');
    await page.getByRole('button', { name: 'Keep mine' }).click();
    await expect(saved(page)).toBeVisible();
    expect(await boat.read('name')).toMatchObject({ fieldValue: 'Möwe' });
  });

  test('to a failed save', async ({ page, boat, expectedErrors }) => {
    expectedErrors.push(/ERR_FAILED/);
    await page.route('/graphql', (route) => route.abort());
    await input(page, 'Name').fill('Möwe');
    await expect(row(page, 'Name')).toContainText('not saved yet');
    await page.getByRole('link', { name: 'Home' }).first().click();
    await page.getByRole('button', { name: 'Stay' }).click();
    await page.unroute('/graphql');
    await page.keyboard.press('Control+s');
    await expect(saved(page)).toBeVisible();
    expect(await boat.read('name')).toMatchObject({ fieldValue: 'Möwe' });
  });

  test('to a save in the middle of a word or a composition', async ({ page, context, boat }) => {
    const browser = await context.newCDPSession(page);
    await input(page, 'Story').fill('Gebaut .');
    await page.keyboard.press('ArrowLeft');
    await browser.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(row(page, 'Story')).toContainText('In review');
    await browser.send('Input.insertText', { text: '日本' });
    await expect(saved(page)).toBeVisible();
    await page.keyboard.type('!');
    await expect(saved(page)).toBeVisible();
    expect(await boat.read('story')).toMatchObject({ fieldValue: 'Gebaut 日本!.' });
  });

  test('to copying the source', async ({ page }) => {
    await input(page, 'Name').fill('Möwe');
    await row(page, 'Name').getByRole('button', { name: 'Copy source' }).click();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(input(page, 'Name')).toHaveValue('Möwe');
    await input(page, 'Name').press('Control+Shift+F');
    await page.getByRole('button', { name: 'Replace' }).click();
    await expect(input(page, 'Name')).toHaveValue('Seagull');
    await expect(input(page, 'Name')).toBeFocused();
  });

  test('to a source that changed unseen, which marks it outdated', async ({ page, boat }) => {
    await boat.changeSource({ name: 'Crow' });
    await input(page, 'Name').fill('Möwe');
    await expect(row(page, 'Name')).toContainText('Outdated');
    await expect(row(page, 'Name')).toContainText('Crow');
    expect(await boat.read('name')).toMatchObject({ fieldValue: 'Möwe', outdated: true });
  });

  test('to a field that the source drops', async ({ page, boat }) => {
    await boat.removeField('story');
    await input(page, 'Story').fill('Gebaut 1931.');
    await expect(row(page, 'Story')).toContainText('not saved yet');
    await returnToTab(page);
    await expect(row(page, 'Story')).toContainText('removed from the source');
    await expect(input(page, 'Story')).toHaveValue('Gebaut 1931.');
    await page.getByRole('button', { name: 'Discard' }).click();
    await expect(saved(page)).toBeVisible();
  });
});
