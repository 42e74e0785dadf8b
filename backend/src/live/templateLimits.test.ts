import { pino } from 'pino';
import { expect, test } from 'vitest';
import { TestDesign } from '../testing/TestDesign';
import { useTestServer } from '../testing/TestServer';

const logged = [];
const server = useTestServer(
  [
    { kind: 'site', key: 'main', name: 'Main', locales: ['en'], handling: 'ignore' },
    { kind: 'page', name: 'good', title: '<b>"Bold"</b>', publish: true },
    { kind: 'page', name: 'bad', title: 'Bad', publish: true },
  ],
  { log: pino({ level: 'error' }, { write: (line) => logged.push(JSON.parse(line).err) }) },
);
const design = new TestDesign(server);
const installFooter = (text) => design.install({ 'slots/footer.liquid': text });

test('every way of writing a value escapes it, unless it says raw', async () => {
  await installFooter(
    '[{{ page.title }}|{% echo page.title %}|{% cycle page.title %}|{{ page.title | raw }}]',
  );
  const escaped = '&lt;b&gt;&#34;Bold&#34;&lt;/b&gt;';
  expect((await server.visit('main.localhost/good')).body).toContain(
    `[${escaped}|${escaped}|${escaped}|<b>"Bold"</b>]`,
  );
});

test.each([
  [
    '{% assign a = (1..9999) %}{% for x in a %}{% for y in a %}{% for z in a %}{% endfor %}{% endfor %}{% endfor %}',
    'ran for longer',
  ],
  ['{% for x in (1..999999999) %}{% endfor %}', 'more memory'],
  [
    '{% assign a = "a" %}{% for x in (1..40) %}{% assign a = a | append: a %}{% endfor %}',
    'more memory',
  ],
  [
    '{% for x in (1..40) %}{% capture a %}a{{ a | raw }}{{ a | raw }}{% endcapture %}{% endfor %}',
    'wrote more',
  ],
  ['{% slot "footer" %}', 'nested too deeply'],
  ['{% assign file = "../../package.json" %}{% render file %}', 'there is no template'],
])('%s fails its own page and no other', async (liquid, cause) => {
  await installFooter(`{% if page.name == 'bad' %}${liquid}{% endif %}`);
  expect((await server.visit('main.localhost/bad')).status).toBe(500);
  expect((await server.visit('main.localhost/good')).status).toBe(200);
  const { id } = await server.graphql('{ pageByName(name: "bad") { id } }');
  expect((await server.request(`/api/v1/preview/${id}`)).body).toMatch(
    new RegExp(`slots/footer.liquid, line 1: .*${cause}`),
  );
});

test('a page that broke a limit is not rendered again for each request', async () => {
  // Each render would fail at another line.
  const lines = Array.from(
    { length: 200 },
    (_, n) => `{% if n == ${n} %}{% for x in (1..999999999) %}{% endfor %}{% endif %}`,
  );
  const pick = `{% assign n = (0..199) | sample %}`;
  await installFooter(`{% if page.name == 'bad' %}${pick}${lines.join('\n')}{% endif %}`);
  logged.length = 0;
  for (const query of [1, 2, 3, 4]) await server.visit(`main.localhost/bad?${query}`);
  expect(logged.map(({ message }) => message)).toEqual(Array(4).fill(logged[0].message));
});
