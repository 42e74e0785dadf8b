import { expect, test } from 'vitest';
import { node, page, site } from '../../src/testing/lines';
import { TestPage } from '../../src/testing/TestPage';
import { useTestServer } from '../../src/testing/TestServer';
import { gistOf } from '../../src/testing/TestVisitor';
import config from './waystation.config';

const server = useTestServer(
  [
    { kind: 'type', key: 'story', name: 'Story' },
    site('daily', { handling: 'ignore' }),
    page('about', { fields: { validOn: '2020-01-01T00:00Z' } }),
    node('daily', 'about'),
  ],
  { plugins: config.plugins },
);

test('a new story is at its address with underscores, and has its date in the head', async () => {
  const story = await TestPage.create(server, { type: 'story', title: 'Ferry runs again' });
  await story.edit({ fields: { validOn: '2027-05-31T09:00Z' } });
  await story.publish();
  const [head] = (await server.visit('daily.test/stories/ferry_runs_again')).body.split('</head>');
  expect(head).toContain('rel="canonical" href="http://daily.test/stories/ferry_runs_again"');
  expect(head).toContain('"article:published_time" content="2027-05-31T09:00:00.000Z"');
});

test('any other page has neither', async () => {
  expect(gistOf(await server.visit('daily.test/stories/about'))).toBe('404 Page not found');
  const about = await server.visit('daily.test/about');
  expect([about.status, about.body.includes('published_time')]).toEqual([200, false]);
});
