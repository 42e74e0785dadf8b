import { expect, it } from 'vitest';
import { cleanRichText, defaultHtmlRule, htmlRuleFor, readCmsSite } from './index';

const templates = (file = 'article.liquid') => `<PageTemplates>
  <PageTemplate axid="article" description="Article"><File>${file}</File>
    <Placeholders><Placeholder axid="main"/><Placeholder axid="side"/></Placeholders>
  </PageTemplate></PageTemplates>`;
const design = (more = '', file?) => `<CmsSite>${templates(file)}\n${more}</CmsSite>`;

it('reads page templates from a file as Windows tools save it', () => {
  const xml = `\ufeff\r\n<?xml version="1.0"?>${design('<ImageFormats/>', '~\\pages\\a.liquid')}`;
  expect(readCmsSite(xml.replaceAll('axid', 'AxID')).pageTemplates).toEqual([
    {
      id: 'article',
      description: 'Article',
      file: 'pages/a.liquid',
      kind: 'page',
      contentType: 'page',
      sites: [],
      channels: {},
      placeholders: ['main', 'side'],
    },
  ]);
});

it('gives a placeholder the rule that it names, and the others the default one', () => {
  const cmsSite = readCmsSite(
    design(`<PlaceholderDefinitions><PlaceholderDefinition axid="side" htmlrule="links"/></PlaceholderDefinitions>
      <HtmlRules>
        <HtmlRule axid="default" tags="P, B"/>
        <HtmlRule axid="links"><Tag name="A" attributes="href" styles="inline">
          <Attribute name="target" values="_self, _blank" default="_self"/></Tag></HtmlRule>
        <StyleDefinition axid="inline" values="note"><Value value="lead"/></StyleDefinition>
      </HtmlRules>`),
  );
  const html = '<p data-id="p"><a href="/" class="lead big"><strong>a</strong></a></p>';
  const cleanIn = (placeholder) => cleanRichText(html, htmlRuleFor(cmsSite, placeholder));

  expect(cleanIn('main')).toBe('<p data-id="p"><strong>a</strong></p>');
  expect(cleanIn('side')).toBe('<p data-id="p"><a href="/" target="_self" class="lead">a</a></p>');
});

it('falls back on the built-in rule', () => {
  expect(htmlRuleFor(readCmsSite(design()), 'main')).toEqual(defaultHtmlRule);
});

it.each([
  ['line 5: Missing end tag', design('<HtmlRules>')],
  ['line 1: The root element must be <CmsSite>', '<html/>'],
  ['line 1: A design needs a <PageTemplate>', '<CmsSite/>'],
  ['line 2: The <PageTemplate> "article" needs a <File>', design('', '')],
  ['line 2: The file "../x" must be inside', design('', '../x')],
  ['line 6: Another <PageTemplate> has the axid "article"', design(templates())],
  ['line 5: <HtmlRule> needs the attribute "axid"', design('<HtmlRules><HtmlRule/></HtmlRules>')],
  [
    'line 5: There is no <HtmlRule> with the axid "x"',
    design(
      '<PlaceholderDefinitions><PlaceholderDefinition axid="a" htmlrule="x"/></PlaceholderDefinitions>',
    ),
  ],
  ['nested too deeply', '<a>'.repeat(100_000)],
])('says "%s"', (message, xml) => expect(() => readCmsSite(xml)).toThrow(message));
