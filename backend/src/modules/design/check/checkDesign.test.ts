import { readFileSync } from 'node:fs';
import { describeProblem } from '@waystation/content';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { productFiles } from '../../../platform/productFiles';
import { starterWith } from '../../../testing/TestDesign';
import { checkDesign } from './checkDesign';

const xml = (more = '', inTemplate = '') => `<CmsSite><PageTemplates>
<PageTemplate axid="a"><File>a.liquid</File>${inTemplate}
<Placeholders><Placeholder axid="main"/></Placeholders></PageTemplate></PageTemplates>
<PlaceholderDefinitions><PlaceholderDefinition axid="main"/></PlaceholderDefinitions>
${more}</CmsSite>`;
const main = '{% placeholder "main" %}';
const master = '<MasterPages><MasterPage axid="m"><File>m.liquid</File></MasterPage></MasterPages>';

function check(files, known?) {
  const all = Object.entries({ 'CmsSite.xml': xml(), 'a.liquid': main, ...files });
  return checkDesign(new Map(all.map(([path, text]) => [path, Buffer.from(text)])), known).map(
    describeProblem,
  );
}

test('the starter has no problems', async () => {
  expect(checkDesign(await starterWith())).toEqual([]);
});

test('the schema takes the starter and the full example, and not a misspelt name', async () => {
  const schema = readFileSync(productFiles.designSchema, 'utf8');
  const errorsIn = async (text) => (await validateXML({ xml: text, schema })).errors;
  const example = readFileSync(
    new URL('../../../../../packages/content/src/design/fullExample.xml', import.meta.url),
    'utf8',
  );
  expect(await errorsIn(String((await starterWith()).get('CmsSite.xml')))).toEqual([]);
  expect(await errorsIn(example)).toEqual([]);
  expect(await errorsIn(example.replace('atMost', 'atMots'))).toHaveLength(1);
});

test.each([
  [
    'render',
    {
      'a.liquid': "{% render 'parts/B' %}",
      'parts/b.liquid': "{% include './c.liquid' %}",
      'parts/c.liquid': main,
    },
  ],
  ['a layout', { 'a.liquid': "{% layout 'b' %}", 'b.liquid': main }],
  [
    'the master page',
    { 'CmsSite.xml': xml(master), 'a.liquid': '{% layout master %}', 'm.liquid': main },
  ],
  [
    'branches',
    {
      'a.liquid': `{% for a in b %}{% else %}{% case c %}{% when 1 %}${main}{% endcase %}{% endfor %}`,
    },
  ],
  ['the liquid tag', { 'a.liquid': '{% liquid\nplaceholder "main"\n%}' }],
  ['a name that is worked out later', { 'a.liquid': '{% render page.name %}' }],
])('a placeholder may be written through %s', (_way, files) => {
  expect(check(files)).toEqual([]);
});

test.each([
  [
    { 'a.liquid': `${main}{% render 'b' %}`, 'b.liquid': '\n{% placeholder "side" %}' },
    'b.liquid:2: error: The placeholder "side" is used, but',
  ],
  [
    { 'a.liquid': `{% comment %}${main}{% endcomment %}{% raw %}${main}{% endraw %}` },
    'CmsSite.xml:3: error: The placeholder "main" is declared, but not used',
  ],
  [
    {
      'CmsSite.xml': xml(
        '<Channels><Channel axid="tv"/></Channels>',
        '<File channel="tv">tv.liquid</File>',
      ),
      'tv.liquid': '',
    },
    'CmsSite.xml:3: warning: The placeholder "main" is declared, but not used: tv.liquid',
  ],
  [
    {
      'CmsSite.xml': xml(
        '<ElementTemplateDefinitions><ElementTemplateDefinition axid="a"><File>e</File></ElementTemplateDefinition></ElementTemplateDefinitions>',
      ),
      'e.liquid': main,
    },
    'e.liquid:1: error: The placeholder "main" is used, but',
  ],
  [
    { 'a.liquid': `${main}\n{% render 'gone' %}` },
    'a.liquid:2: error: There is no template "gone".',
  ],
  [{ 'a.liquid': `{% layout master %}${main}` }, 'a.liquid:1: error: This needs a master page'],
  [{ 'CmsSite.xml': xml(master) }, 'CmsSite.xml:5: error: There is no file m.liquid.'],
  [
    {
      'CmsSite.xml': xml(
        '<SlotContents><SlotContent slot="top"><File>b</File></SlotContent></SlotContents>',
      ),
      'b.liquid': '',
    },
    'CmsSite.xml:5: error: No template has {% slot "top" %}.',
  ],
  [
    { 'a.liquid': `\n\n{% if a %}${main}` },
    'a.liquid:3: error: Liquid: tag {% if a %} not closed.',
  ],
  [
    { 'a.liquid': `\n{% if a %}{{ a | shout }}{% endif %}${main}` },
    'a.liquid:2: error: Liquid: undefined filter: shout.',
  ],
  [{ 'a.liquid': '{% placeholder main %}' }, 'a.liquid:1: error: Liquid: write one name in quotes'],
  [{ 'unused.liquid': '\n{{ a' }, 'unused.liquid:2: error: Liquid: output "{{ a" not closed.'],
  [
    { 'a.liquid': `${main}{% render 'a' %}` },
    'a.liquid:1: error: Liquid: templates are nested too deeply',
  ],
  [
    {
      'CmsSite.xml': xml().replace('a.liquid', '~\\Templates\\A.aspx'),
      'templates/a.aspx': '<%@ Page %>',
    },
    'CmsSite.xml:2: error: Templates/A.aspx is ASP.NET, and still needs porting.',
  ],
  [{ 'old/menu.ascx': '' }, 'old/menu.ascx:1: warning: old/menu.ascx is ASP.NET'],
  [{ 'locales/de.json': '{\n"a": "b",\n}' }, 'locales/de.json:3: error: This is not JSON'],
  [
    { 'locales/de.json': '{\n"a": null}' },
    'locales/de.json:2: error: The value of "a" must be text',
  ],
])('%j is one problem', (files, problem) => {
  expect(check(files)).toEqual([expect.stringContaining(problem)]);
});

test('every mistake in every file is listed, in order', () => {
  const problems = check({
    'CmsSite.xml': xml(master),
    'b.liquid': '{% no %}\n{{ a | b }}',
    'c.liquid': '{% no %}',
  });
  expect(problems.map((line) => line.split(': ')[0])).toEqual([
    'CmsSite.xml:5',
    'b.liquid:1',
    'b.liquid:2',
    'c.liquid:1',
  ]);
});

test('an installation adds warnings of what it does not have', () => {
  const files = {
    'CmsSite.xml':
      xml(`<PageTemplates><PageTemplate axid="b" contentType="job" sites="uk"><File>b</File></PageTemplate></PageTemplates>
      <ElementTemplateDefinitions><ElementTemplateDefinition axid="e"><File>b</File><DataSource name="rss"/></ElementTemplateDefinition></ElementTemplateDefinitions>
      <HtmlRules><StyleDefinition axid="s"><Value value="a" property="Origin"/><Value value="b" property="Details.Pay"/></StyleDefinition></HtmlRules>`),
    'a.liquid': `${main}{% field "origin" %}{% field "pay" %}`,
    'b.liquid':
      '{{ page.fields.origin }}\n{% if page.fields.orgin %}{{ page.fields[key] }}{% endif %}',
  };
  const pageTypes = [{ key: 'page', parent: null, ownFields: [{ key: 'origin' }] }];
  expect(check(files)).toEqual([]);
  expect(check(files, { pageTypes, sites: [], dataSources: ['latest-pages'] })).toEqual([
    'CmsSite.xml:5: warning: There is no page type "job" yet. There are: page.',
    'CmsSite.xml:5: warning: There is no site "uk" yet.',
    'CmsSite.xml:6: warning: There is no data source "rss" yet. There are: latest-pages.',
    'CmsSite.xml:7: warning: No page type has a field "Pay".',
    'a.liquid:1: warning: The type "page" has no field "pay".',
    'b.liquid:2: warning: No page type has a field "orgin".',
  ]);
});

test('a string that no language has is a warning at its line', () => {
  const text = `${main}{{ strings.search }}{{ strings.seats }}{{ strings[key] }}\n{{ strings.seets }}`;
  expect(check({ 'a.liquid': text, 'locales/de.json': '{ "seats": "Plätze" }' })).toEqual([
    'a.liquid:2: warning: There is no string "seets". Add it to locales/en.json.',
  ]);
});
