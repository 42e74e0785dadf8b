import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeProblem, inspectCmsSite, readCmsSite } from '../index';

const example = readFileSync(new URL('fullExample.xml', import.meta.url), 'utf8');
const problemsOf = (xml) => inspectCmsSite(xml).problems.map(describeProblem);
const lineOf = (text) => example.slice(0, example.indexOf(text)).split('\n').length;

it('reads every section of the full example', () => {
  expect(problemsOf(example)).toEqual([]);
  expect(readCmsSite(example)).toMatchObject({
    placeholderDefinitions: [
      {
        id: 'main',
        imageFormat: 'wide',
        controls: [
          { control: 'richText', atLeast: 1, atMost: 50 },
          { control: 'image', atLeast: 1, atMost: 1 },
        ],
        elements: [{ id: '1', atLeast: 0, atMost: 3 }],
      },
    ],
    elementTemplates: [
      { id: '1', file: 'elements/news.liquid', behaviours: ['static', 'dynamic'] },
    ],
    styleBindings: [{ className: 'lead', property: 'description' }],
    codeTemplates: [
      { id: 'brand', hint: 'Brand name', image: 'icons/brand.svg', code: '<strong>Acme</strong>' },
    ],
    imageFormats: [
      {
        id: 'wide',
        fileTypes: ['jpeg', 'png'],
        width: { min: 600, max: 1200 },
        height: { min: 400, max: 400 },
      },
    ],
  });
});

it('tells absent content rules from empty ones', () => {
  const controlsWith = (rules) =>
    readCmsSite(example.replace(/<ContentRules>.*<\/ContentRules>/s, rules))
      .placeholderDefinitions[0].controls;
  expect(controlsWith('')).toBeUndefined();
  expect(controlsWith('<ContentRules/>')).toEqual([]);
});

it.each([
  ['', ['structural']],
  ['<DataSource name="x"/>', ['static']],
  ['<Behaviour>Dynamic, Static</Behaviour><DataSource name="x"/>', ['static', 'dynamic']],
  ['<Behaviour>static structural</Behaviour>', ['structural', 'static']],
  ['<Behaviour>Dynamic</Behaviour><DataSource name="x"/>', ['dynamic']],
])('an element with "%s" behaves as %j', (inner, behaviours) => {
  const xml = example.replace(/<Behaviour>.*<\/Behaviour>/, inner);
  expect(readCmsSite(xml).elementTemplates[0].behaviours).toEqual(behaviours);
});

it("takes a data source's other attributes as its settings", () => {
  const xml = example.replace(
    '<Behaviour>',
    '<DataSource Name="latest-pages" limit="3"/><Behaviour>',
  );
  expect(readCmsSite(xml).elementTemplates[0].dataSource).toEqual({
    name: 'latest-pages',
    settings: { limit: '3' },
  });
});

it('passes over what only AxCMS.net needs', () => {
  const extras = '<IsCompiled>true</IsCompiled><TagPrefix>a</TagPrefix><TagName>b</TagName>';
  expect(problemsOf(example.replace('<Behaviour>', `${extras}<Behaviour>`))).toEqual([]);
});

it.each([
  ['atMost="50"', 'atMost="0"', 'error: No count is at least 1 and at most 0.'],
  ['exactly="1"', 'exactly="1" atLeast="2"', 'error: No count is exactly 1 and at least 2.'],
  ['atMost="3"', 'atMost="-3"', 'error: atMost must be a whole number'],
  ['AxImage', 'AxPicture', 'error: "AxPicture" is no control.'],
  ['AxImage', 'axlabel', 'error: Another <Allow> has axlabel already.'],
  [
    'imageFormat="wide"',
    'imageFormat="tall"',
    'error: There is no <ImageFormat> with the axid "tall".',
  ],
  [
    'ElementTemplate axid="1"',
    'ElementTemplate axid="2"',
    'error: There is no <ElementTemplateDefinition>',
  ],
  ['styles="inline"', 'styles="block"', 'error: There is no <StyleDefinition>'],
  ['default="_self"', 'default="_top"', 'error: The default "_top" is not among the values.'],
  ['Static, Dynamic', 'Lazy', 'error: "Lazy" is no behaviour.'],
  ['<PageType>1', '<PageType>3', 'error: <PageType> is 1 for a page or 2'],
  ['minSize="600"', 'minSize="1600"', 'error: No image has at least 1600 and at most 1200 pixels.'],
  [
    '<PageType>',
    '<File channel="tv">a</File><PageType>',
    'error: There is no <Channel> with the axid "tv".',
  ],
  ['<Placeholder axid="main"', '<Placeholder axid="a.b"', 'error: "a.b" cannot be an axid here.'],
  [
    '<Placeholder axid="main"',
    '<Placeholder axid="side"',
    'warning: There is no <PlaceholderDefinition>',
  ],
  ['atMost="50"', 'atMots="50"', 'warning: The attribute "atMots" has no effect on <Allow>.'],
  ['<Height ', '<Hight ', 'warning: <Hight> has no effect inside <ImageFormat>.'],
  ['JPG,PNG', 'JPG,BMP', 'warning: Images are not written as "BMP".'],
])('%s written as %s is reported at its line', (right, wrong, message) => {
  const [first] = problemsOf(example.replace(right, wrong).replaceAll('\n', '\r\n'));
  expect(first).toContain(`CmsSite.xml:${lineOf(right)}: ${message}`);
});

it('reports all problems at once, and counts lines rightly after emoji', () => {
  const xml = example
    .replace('Article', '😀'.repeat(200))
    .replace('AxImage', 'x')
    .replace('Dynamic', 'y');
  expect(inspectCmsSite(xml).problems.map(({ line }) => line)).toEqual([
    lineOf('AxImage'),
    lineOf('Dynamic'),
  ]);
  expect(problemsOf(xml.replace('<Height size="400"', '<Height size=400'))[0]).toContain(
    `:${lineOf('<Height')}: error`,
  );
});

it('refuses a placeholder that could only be filled without end', () => {
  const nested = example.replace(
    '<Behaviour>',
    '<Placeholders><Placeholder axid="main"/></Placeholders><Behaviour>',
  );
  expect(problemsOf(nested)).toEqual([]);
  expect(problemsOf(nested.replace('atLeast="0"', 'atLeast="1"'))[0]).toContain(
    '"main" can never be complete',
  );
});

it('gives a design or an error, wherever the file is cut', () => {
  fc.assert(
    fc.property(fc.nat(example.length), fc.nat(80), (start, length) => {
      const { cmsSite, problems } = inspectCmsSite(
        example.slice(0, start) + example.slice(start + length),
      );
      return cmsSite !== undefined || problems.some(({ severity }) => severity === 'error');
    }),
    { seed: 1, numRuns: 300 },
  );
});
