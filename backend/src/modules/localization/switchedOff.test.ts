import { expect, onTestFinished, test } from 'vitest';
import { TestPage } from '../../testing/TestPage';
import { TestServer } from '../../testing/TestServer';
import { readFields, translateAll } from '../../testing/translate';

test('switched off, the rest works and nothing is lost, and changes made meanwhile are flagged', async () => {
  const server = new TestServer();
  onTestFinished(() => server.stop());
  await server.start();
  await server.import([
    { kind: 'locale', tag: 'de' },
    { kind: 'page', name: 'chairs', title: 'Chairs', publish: true },
  ]);
  const page = await TestPage.named(server, 'chairs');
  await translateAll(server, page.entity, 'de');
  await page.publish('de');

  await server.stop();
  await server.start({ config: { localization: false } });
  await expect(readFields(server, page.entity, 'de')).rejects.toThrow(
    'Cannot query field "entityLocalization"',
  );
  expect(await server.graphql('{ locales { tag } }')).toEqual([{ tag: 'en' }, { tag: 'de' }]);
  await page.edit({ title: 'Stools' });
  await page.publish();
  expect([await page.liveText(), await page.liveText('de')]).toEqual(['Stools', 'de: Chairs']);

  await server.stop();
  await server.start();
  expect(await readFields(server, page.entity, 'de')).toMatchObject([
    { sourceValue: 'Stools', fieldValue: 'de: Chairs', outdated: true },
  ]);
});
