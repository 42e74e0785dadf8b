import { describe, expect, it } from 'vitest';
import * as Content from '../index';

const modelWith = (rule, fields = []) => ({
  cmsSite: {
    pageTemplates: [{ id: 'article', placeholders: ['top', 'main'] }],
    placeholderDefinitions: [],
    elementTemplates: [],
    htmlRules: [{ id: 'default', ...rule }],
  },
  fields,
});

const segmentsOf = (content, fields) => Content.segmentsOf(content, modelWith({}, fields));

const pageWith = (html, description = '') => ({
  template: 'article',
  fields: { title: 'Chairs & <stools>', description },
  placeholders: { main: [{ id: 'b', type: 'richText', html }] },
});

const page = pageWith(
  '<h2 data-id="h">Wood</h2><p data-id="p">We use <strong>oak</strong>.</p><p data-id="e"></p>' +
    '<ul><li><p data-id="l">Legs</p></li></ul><blockquote><p data-id="q">Sturdy</p></blockquote>' +
    '<table><tbody><tr><td><p data-id="c">45 cm</p></td></tr></tbody></table>' +
    '<pre data-id="x"><code>a &lt;\n  b</code></pre>',
  'What we make',
);

const translate = (content, values, rule = Content.defaultHtmlRule, fields = []) =>
  Content.withSegments(content, values, modelWith(rule, fields));

describe('segmentsOf', () => {
  it('lists every piece of text in reading order', () => {
    expect(segmentsOf(page).map(Object.values)).toEqual([
      ['title', 'title', 'Chairs & <stools>'],
      ['description', 'description', 'What we make'],
      ['b/h', 'heading', 'Wood'],
      ['b/p', 'paragraph', 'We use <strong>oak</strong>.'],
      ['b/l', 'listItem', 'Legs'],
      ['b/q', 'quote', 'Sturdy'],
      ['b/c', 'cell', '45 cm'],
      ['b/x', 'code', 'a &lt;\n  b'],
    ]);
  });

  it('leaves out what has no words, but not an image that is described', () => {
    const html =
      '<p data-id="a">&nbsp;<br></p><p data-id="b"><img src="x"></p><p data-id="c"><img src="x" alt="Oak"></p>';
    expect(segmentsOf(pageWith(html)).map(({ address }) => address)).toEqual(['title', 'b/c']);
  });
});

describe('withSegments', () => {
  it('changes nothing when given the segments of the page itself', () => {
    const values = Object.fromEntries(segmentsOf(page).map((s) => [s.address, s.value]));
    expect(translate(page, values)).toEqual(page);
  });

  it('replaces the addresses that it is given, and no others', () => {
    const translated = segmentsOf(translate(page, { title: 'Stühle', 'b/l': 'Beine', 'b/z': '?' }));
    const changed = translated.filter(({ value }, at) => value !== segmentsOf(page)[at].value);
    expect(changed.map(({ value }) => value)).toEqual(['Stühle', 'Beine']);
  });

  it.each([
    ['</p><h2 data-id="z">a</h2><ul><li>b', 'a<br>b'],
    ['a<script>x()</script> <i onclick="x()">b', 'a <em>b</em>'],
    ['<pre>a\nb</pre>', 'a<br>b'],
  ])('keeps the structure when a value is %j', (value, inner) => {
    expect(translate(pageWith('<p data-id="p">x</p>'), { 'b/p': value })).toEqual(
      pageWith(`<p data-id="p">${inner}</p>`),
    );
  });

  it("holds a value to the placeholder's rule", () => {
    const translated = translate(page, { 'b/h': '<b>Holz</b>' }, { tags: {} });
    expect(segmentsOf(translated)[2].value).toBe('Holz');
  });
});

describe('a page with fields and several placeholders', () => {
  const fields = [
    { key: 'team', type: 'text', isLocalizable: true },
    { key: 'code', type: 'text' },
    { key: 'perks', type: 'richText', isLocalizable: true },
    { key: 'apply', type: 'link', isLocalizable: true },
    { key: 'salary', type: 'number', isLocalizable: true },
  ].map(Content.toField);
  const job = {
    template: 'article',
    fields: {
      title: 'Pilot',
      description: '',
      team: 'Deck',
      code: 'P-1',
      perks: '<p data-id="a">Sea air</p>',
      apply: { href: 'mailto:a@example.test', label: 'Apply' },
      salary: 5,
    },
    placeholders: {
      main: [{ id: 'b', type: 'richText', html: '<p data-id="p">Text</p>' }],
      top: [{ id: 'i', type: 'image', documentId: null, caption: 'The bridge' }],
    },
  };

  it("has its localizable texts as segments, with blocks in the template's order", () => {
    expect(segmentsOf(job, fields).map(({ address }) => address)).toEqual(
      'title field:team field:perks/a field:apply i/caption b/p'.split(' '),
    );
  });

  it('takes a translation for each, and none for a field that is not localizable', () => {
    const values = Object.fromEntries(segmentsOf(job, fields).map((s) => [s.address, 'X']));
    const translated = translate(job, { ...values, 'field:code': 'X' }, undefined, fields);
    expect(translated.fields).toEqual({
      ...job.fields,
      title: 'X',
      team: 'X',
      perks: '<p data-id="a">X</p>',
      apply: { href: 'mailto:a@example.test', label: 'X' },
    });
    expect(translated.placeholders.top[0].caption).toBe('X');
  });
});
