import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { paste } from './harness/paste';
import { expect, test } from './harness/testWithContent';

// It publishes a design, as the tests in design.spec.ts do.
test.use({ installation: 'design' });

const declarations = readFileSync('backend/starter/design/CmsSite.xml', 'utf8')
  .replace(
    '</PageTemplates>',
    `<PageTemplate axid="job" description="Job advert" contentType="job-posting">
      <File>job.liquid</File><File channel="print">job.print.liquid</File>
      <Placeholders><Placeholder axid="advert"/></Placeholders>
    </PageTemplate>$&`,
  )
  .replace(
    '</PlaceholderDefinitions>',
    `<PlaceholderDefinition axid="advert" description="Advert" imageFormat="wide">
      <ContentRules><Allow atLeast="1">AxLabel</Allow><Allow exactly="1">AxImage</Allow></ContentRules>
    </PlaceholderDefinition>$&`,
  );

const job = '<h1>{{ page.title }}</h1>{% field "workplace" %}{% placeholder "advert" %}';

const bullet = (text: string) =>
  `<p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='font-family:Symbol'>` +
  `<span style='mso-list:Ignore'>·<span>&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>`;
const fromWord = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><meta name=Generator content="Microsoft Word 15">
  <style>p.MsoNormal { font-family: Calibri }</style></head><body><!--StartFragment--><h2>Duties<o:p></o:p></h2>
  <p class=MsoNormal><span style='color:red'>You steer <b>slowly</b>.</span></p>${bullet('Moor')}${bullet('Wave')}<!--EndFragment--></body></html>`;

test('from a new content type to a posting that is live, on screen and in print', async ({
  page,
  signIn,
  server,
  importLines,
  key,
}) => {
  test.slow();
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const textbox = (name: string) => page.getByRole('textbox', { name, exact: true });
  const advert = page.getByRole('group', { name: 'Advert', exact: true });

  async function choose(label: string, option: string) {
    await page.getByRole('button', { name: label }).click();
    await page.getByRole('option', { name: option }).click();
  }

  await importLines({ kind: 'site', key, name: 'Harbour', locales: ['en'], handling: 'ignore' });
  await signIn();

  await test.step('create the type, with an address column', async () => {
    await page.goto('/settings/content-types');
    await page.getByRole('link', { name: 'New type' }).click();
    await textbox('Name').fill('Job Posting');
    await button('Create type').click();
    await button('New column').click();
    await textbox('Label').fill('Workplace');
    await choose('Field type', 'Address');
    await textbox('Default city').fill('Flensburg');
    await choose('Default country', 'Germany');
    await page.getByRole('dialog').getByText('Required', { exact: true }).click();
    await button('Create column').click();
    await expect(page.getByRole('region', { name: 'Fields' })).toContainText(
      'WorkplaceAddress · workplaceRequired',
    );
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  await test.step('give it a template, and publish the design', async () => {
    await page.getByRole('link', { name: 'the design' }).click();
    for (const [path, text] of [
      ['job.liquid', `{% layout master %}{% block content %}${job}{% endblock %}`],
      ['job.print.liquid', `<!doctype html>{% render 'partials/head' %}<p>On paper</p>${job}`],
    ]) {
      await button('New file').click();
      await textbox('Path').fill(path);
      await page.keyboard.press('Enter');
      await expect(textbox(`Code of ${path}`)).toBeFocused();
      await page.keyboard.insertText(text);
    }
    await page.getByRole('link', { name: 'CmsSite.xml' }).first().click();
    await textbox('Code of CmsSite.xml').press('ControlOrMeta+a');
    await page.keyboard.insertText(declarations);
    await button('Publish').click();
    await button('Publish design').click();
    await expect(page.getByText('Design published')).toBeVisible();
  });

  await test.step('write a posting, with text from Word', async () => {
    await page.getByRole('link', { name: 'Pages', exact: true }).first().click();
    await page.getByRole('link', { name: 'New page' }).click();
    await textbox('Title').fill('Skipper');
    await choose('Type', 'Job Posting');
    await expect(page.getByRole('button', { name: 'Template' })).toContainText('Job advert');
    await button('Create page').click();
    await expect(textbox('City')).toHaveValue('Flensburg');
    await advert.locator('[contenteditable=true]').click();
    await paste(page, 'text/html', fromWord);
    await button('Actions for Image').click();
    await page.getByRole('menuitem', { name: 'Remove' }).click();
  });

  await test.step('be stopped by the rules, and mend what they name', async () => {
    await button('Publish English').click();
    const problems = page.getByRole('alertdialog').getByRole('listitem');
    await expect(problems).toHaveText([
      'Workplace Add the street.',
      'Advert This needs exactly 1 “Image” block, and has none.',
    ]);
    await problems.getByRole('button', { name: 'Workplace' }).click();
    await expect(textbox('Street')).toBeFocused();
    await page.keyboard.type('Schiffbrücke 1');
    await textbox('Postcode').fill('24939!');
    await expect(page.getByText('A postcode has up to 12 letters')).toBeVisible();
    await textbox('Postcode').fill('24939');
    expect(await accessibilityProblems(page)).toEqual([]);

    await page
      .getByRole('list', { name: 'Broken rules' })
      .getByRole('button', { name: 'Advert' })
      .click();
    await expect(button('Add block to Advert')).toBeFocused();
    await page.keyboard.press('Enter');
    await page.getByRole('menuitem', { name: 'Image' }).click();
    const chooser = page.waitForEvent('filechooser');
    await advert.getByRole('button', { name: 'Upload' }).click();
    const buffer = await sharp({
      create: { width: 1600, height: 1200, channels: 3, background: 'navy' },
    })
      .jpeg()
      .toBuffer();
    await (await chooser).setFiles({ name: 'bridge.jpg', mimeType: 'image/jpeg', buffer });
    await expect(advert.getByRole('link', { name: /bridge/ })).toBeVisible();
    await expect(page.getByRole('list', { name: 'Broken rules' })).toBeHidden();
  });

  await test.step('publish it', async () => {
    await button('Publish English').click();
    await expect(page.getByRole('alertdialog')).toContainText(
      'These documents go live with itbridge',
    );
    await page.getByRole('alertdialog').getByRole('button', { name: 'Publish English' }).click();
    await expect(page.getByText('Published English')).toBeVisible();
  });

  for (const channel of ['', '?channel=print']) {
    await test.step(`read it at /skipper${channel}`, async () => {
      await page.goto(`http://${key}.localhost:${new URL(server.liveUrl).port}/skipper${channel}`);
      await expect(page.getByText('On paper')).toHaveCount(channel ? 1 : 0);
      await expect(page.locator('address')).toHaveText('Schiffbrücke 124939 FlensburgGermany');
      await expect(page.locator('h2 + p')).toHaveJSProperty(
        'innerHTML',
        'You steer <strong>slowly</strong>.',
      );
      await expect(page.locator('h2 + p + ul > li')).toHaveText(['Moor', 'Wave']);
      await expect(page.locator('figure img')).toHaveAttribute('height', '600');
      await page.locator('figure img').evaluate((image: HTMLImageElement) => image.decode());
    });
  }
});
