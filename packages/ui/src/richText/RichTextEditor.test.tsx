import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { cleanup, render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { MemoryRouter } from 'react-router';
import { afterEach, expect, test, vi } from 'vitest';
import { TextInput } from '../fields/textFields';
import { RichTextEditor } from './RichTextEditor';

afterEach(cleanup);

// What React Aria and ProseMirror need of a browser, and jsdom lacks.
vi.stubGlobal('CSS', { escape: (text) => text });
Range.prototype.getClientRects = () => [];
Range.prototype.getBoundingClientRect = () => document.body.getBoundingClientRect();

const styles = (...values) => ({ class: { values } });
const documents = { DocumentInput: (props) => <TextInput {...props} value={props.value ?? ''} /> };

function show(value, props) {
  const client = new QueryClient();
  const onChange = vi.fn();
  const attributes = { role: 'textbox', 'aria-label': 'Text' };
  const tree = (more) => (
    <QueryClientProvider client={client}>
      <RichTextEditor {...{ value, onChange, attributes }} mode="block" {...props} {...more} />
    </QueryClientProvider>
  );
  const { rerender } = render(tree(), { wrapper: MemoryRouter });
  return {
    editor: () => screen.getByRole('textbox', { name: 'Text' }).editor,
    html: () => onChange.mock.lastCall?.[0].replace(/ data-id="\w+"/g, ''),
    change: (more) => rerender(tree(more)),
  };
}

const press = (name, role = 'button') => userEvent.click(screen.getByRole(role, { name }));
const namesOf = (role) =>
  screen.queryAllByRole(role).map((control) => control.ariaLabel ?? control.textContent);

test.each([
  [{}, []],
  [{ em: {}, ol: {}, a: {} }, ['Italic', 'Link', 'Numbered list']],
  [{ h3: {}, span: styles('note'), img: {} }, ['Text style: Paragraph', 'Style', 'Image']],
])('under the rule %j the toolbar has %j', (tags, names) => {
  show('', { rule: { tags } });
  expect(namesOf('button')).toEqual(names);
});

test('the text style menu has the headings that are allowed', async () => {
  const { html } = show('<p class="lead">A</p>', { rule: { tags: { h4: {}, p: styles('lead') } } });
  await press(/Text style/);
  expect(namesOf('menuitemradio')).toEqual(['Paragraph', 'Heading 4']);
  await press('Heading 4', 'menuitemradio');
  expect(html()).toBe('<h4>A</h4>');
});

test('styles are put on words and on the blocks around them, and taken off', async () => {
  const rule = { tags: { span: styles('brand-name'), ul: styles('facts'), h2: styles('wide') } };
  const { editor, html } = show('<ul><li>By Acme</ul>', { rule });
  const choose = async (group, name) => {
    await press('Style');
    expect(screen.getAllByRole('group')).toHaveLength(2);
    await userEvent.click(within(screen.getByRole('group', { name: group })).getByText(name));
  };
  editor().commands.setTextSelection({ from: 6, to: 10 });
  await choose('Text', 'Brand name');
  await choose('Bulleted list', 'Facts');
  expect(html()).toBe(
    '<ul class="facts"><li><p>By <span class="brand-name">Acme</span></p></li></ul>',
  );

  editor().commands.setTextSelection(8);
  await choose('Text', 'No style');
  expect(html()).toBe('<ul class="facts"><li><p>By Acme</p></li></ul>');
});

test.each([
  ['<b onclick="x()">Acme</b><u>™</u>', '<p>By<strong>Acme</strong>™</p>'],
  [' R&amp;D', '<p>By R&amp;D</p>'],
  ['<p class="note x">Mind</p>', '<p>By</p><p class="note">Mind</p>'],
])('the code template %s is inserted as the rule allows', async (code, expected) => {
  const { editor, html } = show('<p>By</p>', {
    rule: { tags: { strong: {}, p: styles('note') } },
    codeTemplates: [{ id: 'brand', hint: 'Brand name', code }],
  });
  editor().commands.setTextSelection(3);
  await press('Brand name');
  expect(html()).toBe(expected);
});

test('the link dialog names the linked page, and offers what the rule leaves open', async () => {
  const target = { values: ['_self', '_blank'], default: '_self' };
  const { editor, html } = show('<p><a href="page:7#oil">Oil</a></p>', {
    rule: { tags: { a: { target, ...styles('button') } } },
    searchPages: async () => [],
    pageTitle: async (id) => `Guide ${id}`,
  });
  editor().commands.setTextSelection(2);
  await press('Link');
  await screen.findByDisplayValue('Guide 7');
  expect(screen.queryByLabelText('Tooltip')).toBeNull();
  await press(/Same tab/);
  await press('New tab', 'option');
  await press(/No style/);
  await press('Button', 'option');
  await press('Update link');
  await expect
    .poll(html)
    .toBe('<p><a href="page:7#oil" target="_blank" class="button">Oil</a></p>');
});

test('documents are linked and shown by their ids', async () => {
  const { html } = show('', { documents });
  await press('Link');
  await press('A document', 'radio');
  await userEvent.type(screen.getByRole('textbox', { name: /^Document/ }), '7');
  await press('Add link');
  await screen.findByText('Enter the words to link.');
  await userEvent.type(screen.getByLabelText('Link text'), 'Manual');
  await press('Add link');
  await userEvent.click(await screen.findByRole('button', { name: 'Image' }));
  await userEvent.type(screen.getByRole('textbox', { name: /^Image/ }), '8');
  await press('Add image');
  await expect
    .poll(html)
    .toBe('<p><a href="document:7">Manual</a><img src="document:8" alt=""></p>');
});

test('an equal rule keeps the editor, and a narrower one keeps the words and is no edit', () => {
  const { editor, html, change } = show('<h2>A</h2>', { rule: { tags: { h2: {} } } });
  const first = editor();
  change({ rule: { tags: { h2: {} } } });
  expect(editor()).toBe(first);
  change({ rule: { tags: {} } });
  expect(editor().getHTML()).toBe('<p>A</p>');
  expect(html()).toBeUndefined();
});
