import { readFileSync } from 'node:fs';
import path from 'node:path';
import { cleanFragment, defaultHtmlRule, richTextLimits } from '@waystation/content';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { notify } from '../overlays/Notifications';
import { htmlOf, replaceContent } from './editorContent';
import { openEditor } from './openEditor';

vi.mock('../overlays/Notifications');
beforeEach(() => vi.mocked(notify).mockClear());

const shapeOf = (editor) => htmlOf(editor).replace(/ data-id="\w+"/g, '');
const notices = () => vi.mocked(notify).mock.calls.map(([{ title }]) => title);
const lead = { class: { values: ['lead'] } };

function paste(editor, { html = '', text = '', files = [] }) {
  const clipboardData = {
    files,
    getData: (type) => ({ 'text/html': html, 'text/plain': text })[type] ?? '',
  };
  editor.view.dom.dispatchEvent(Object.assign(new Event('paste'), { clipboardData }));
}

function copy(editor, from, to) {
  editor.commands.setTextSelection({ from, to });
  return {
    html: editor.view.serializeForClipboard(editor.state.selection.content()).dom.innerHTML,
  };
}

function openAt(position, value, setup?) {
  const editor = openEditor(value, setup);
  editor.commands.setTextSelection(position);
  return editor;
}

describe('text', () => {
  test('is held to the rule, and takes no ids from elsewhere', () => {
    const editor = openEditor('', { rule: { tags: { h3: {}, em: {} } } });
    paste(editor, { html: '<h1 data-id="x">A</h1><ol><li><b><i>B</i></b><li>C<br>D</ol>' });
    expect(shapeOf(editor)).toBe('<h3>A</h3><p><em>B</em></p><p>C D</p>');
    expect(htmlOf(editor)).not.toContain('"x"');
  });

  test.each([
    [{ html: '<span> and <b>ash</b> </span>' }, 'Oak and <strong>ash</strong> elm'],
    [{ text: ' __init__ *2* <b> ' }, 'Oak __init__ *2* &lt;b&gt; elm'],
  ])('from %j joins the line that it lands in', (clipboard, expected) => {
    const block = openAt(4, '<p>Oakelm</p>');
    const inline = openAt(3, 'Oakelm', { mode: 'inline' });
    for (const editor of [block, inline]) paste(editor, clipboard);
    expect([shapeOf(block), shapeOf(inline)]).toEqual([`<p>${expected}</p>`, expected]);
  });

  test.each([{ text: 'a\r\n\r\nb' }, { html: '<p>a</p><p>b</p>' }])(
    'from %j stays one line where there are no line breaks',
    (clipboard) => {
      const editor = openEditor('', { mode: 'inline', rule: { tags: {} } });
      paste(editor, clipboard);
      expect(htmlOf(editor)).toBe('a b');
    },
  );

  test('that is too long is refused, and what was selected stays', () => {
    const editor = openAt({ from: 1, to: 4 }, '<p>Oak</p>');
    paste(editor, { html: 'a'.repeat(richTextLimits.characters + 1) });
    expect(shapeOf(editor)).toBe('<p>Oak</p>');
    expect(notices()).toEqual(['Nothing was pasted']);
  });

  test('that is copied within the editor keeps its spaces', () => {
    const editor = openEditor('<p>very old</p>');
    const clipboard = copy(editor, 1, 6);
    editor.commands.setTextSelection(1);
    paste(editor, clipboard);
    expect(shapeOf(editor)).toBe('<p>very very old</p>');
  });

  test('that is cut and pasted as a paragraph keeps its id and its style', () => {
    const moved = '<p data-id="a" class="lead">One</p>';
    const editor = openEditor(`${moved}<p data-id="b">Two</p><p></p>`, {
      rule: { tags: { p: lead } },
    });
    const clipboard = copy(editor, 1, 4);
    editor.chain().deleteRange({ from: 0, to: 5 }).setTextSelection(6).run();
    paste(editor, clipboard);
    expect(htmlOf(editor)).toBe(`<p data-id="b">Two</p>${moved}`);
  });

  test('from an editor with a wider rule loses formatting and no word', () => {
    const wide = openEditor('<p class="lead">A</p><ul><li>B<img src="/c" alt="C">D</ul>', {
      rule: { tags: { p: lead, ul: {}, img: {} } },
    });
    const narrow = openEditor('', { rule: { tags: {} } });
    paste(narrow, copy(wide, 1, 9));
    expect(shapeOf(narrow)).toBe('<p>A</p><p>B C D</p>');
  });

  const corpus = process.env.WAYSTATION_CORPUS;

  test.skipIf(!corpus).each(['word-desktop-guide', 'gdocs-guide', 'gdocs-lists'])(
    'from %s arrives as the server would clean it',
    (name) => {
      const html = readFileSync(path.join(corpus, 'pasted-html', `${name}.html`), 'utf8');
      const upload = vi.fn();
      const editor = openEditor('', { upload });
      paste(editor, { html });
      // The editor also links addresses that are written out.
      const unlinked = shapeOf(editor).replace(/<a href="([^"]*)">\1<\/a>/g, '$1');
      expect(unlinked).toBe(cleanFragment(html, defaultHtmlRule, 'block'));
      expect(upload).not.toHaveBeenCalled();
    },
  );
});

describe('images', () => {
  const png = (name) => new File(['…'], name, { type: 'image/png' });
  const becomes = (editor, html) => vi.waitFor(() => expect(shapeOf(editor)).toBe(html));

  test('wait outside the text, then land in order and before what was typed', async () => {
    const editor = openAt(2, '<p>A</p>');
    paste(editor, { files: [png('1'), png('2')] });
    editor.commands.insertContent('B');
    expect(shapeOf(editor)).toBe('<p>AB</p>');
    expect(editor.view.dom.querySelectorAll('[role=status]')).toHaveLength(2);

    await becomes(editor, '<p>A<img src="document:1"><img src="document:2">B</p>');
    expect(editor.view.dom.querySelector('[role=status]')).toBeNull();
    expect(editor.view.dom.querySelector('img').src).toMatch('/api/v1/documents/1/image');
  });

  test('inside HTML are uploaded once, and keep their link and description', async () => {
    const upload = vi.fn().mockResolvedValue({ id: '7' });
    const editor = openEditor('', { upload });
    const html = (src) => `<p>A<a href="/a"><img src="${src}" alt="Oak"></a><img src="${src}"></p>`;
    paste(editor, { html: html('data:image/gif;base64,R0lG') });
    await becomes(editor, html('document:7'));
    expect(upload.mock.calls).toMatchObject([[{ name: 'Pasted image.gif', size: 3 }]]);
  });

  test("outlast someone else's edit, but not the deletion of their paragraph", async () => {
    const [edited, deleted] = [1, 2].map(() => openAt(2, '<p data-id="a">AB</p>'));
    for (const editor of [edited, deleted]) paste(editor, { files: [png('1')] });
    replaceContent(edited, '<p data-id="a">CD</p>');
    deleted.commands.deleteRange({ from: 1, to: 3 });
    await becomes(edited, '<p><img src="document:1">CD</p>');
    expect(shapeOf(deleted)).toBe('');
  });

  test('that fail are named, and the next is still added', async () => {
    const upload = vi
      .fn()
      .mockRejectedValueOnce(new Error('Too big.'))
      .mockResolvedValue({ id: '2' });
    const editor = openEditor('', { upload });
    paste(editor, { files: [png('big.png'), png('small.png')] });
    await becomes(editor, '<p><img src="document:2"></p>');
    expect(notify).toHaveBeenCalledExactlyOnceWith({
      tone: 'danger',
      title: '“big.png” was not added',
      message: 'Too big.',
    });
  });

  test("that stay on Word's disk are reported, and its picture of the text is ignored", () => {
    const editor = openEditor('');
    paste(editor, { html: '<p>A<img src="file:///c:/clip1.png"></p>', files: [png('all.png')] });
    expect(editor.view.dom.textContent).toBe('A');
    expect(notices()).toEqual(['An image was left out']);
  });

  test('come from the file when Word copies one by itself', async () => {
    const editor = openEditor('');
    const html = '<style>p {}</style><img src="file:///c:/clip1.png">';
    paste(editor, { html, files: [png('1')] });
    await becomes(editor, '<p><img src="document:1"></p>');
    expect(notices()).toEqual([]);
  });

  test.each([
    [png('a.png'), { tags: {} }],
    [new File([], 'a.pdf', { type: 'application/pdf' }), defaultHtmlRule],
  ])('are not made of $name where it cannot be shown', (file, rule) => {
    const upload = vi.fn();
    paste(openEditor('', { rule, upload }), { files: [file] });
    expect(notices()).toEqual([`“${file.name}” was not added`]);
    expect(upload).not.toHaveBeenCalled();
  });
});
