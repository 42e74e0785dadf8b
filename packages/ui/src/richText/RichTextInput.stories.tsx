import type { Meta, StoryObj } from '@storybook/react-vite';
import { defaultHtmlRule } from '@waystation/content';
import { useState, type ReactNode } from 'react';
import { RichTextInput, RichTextView, SelectInput, Stack } from '../index';
import type { RichTextDocuments, RichTextInputProps } from '../index';

const article = [
  '<h2 data-id="a">Caring for oak</h2>',
  '<p data-id="b">Oil it <strong>twice a year</strong>, as <a href="page:7#oil">our guide</a> says.</p>',
  '<ol><li><p data-id="c">Dust it.</p></li><li><p data-id="d">Rub in the oil.</p></li></ol>',
  '<blockquote><p data-id="e">Less is more.</p></blockquote>',
  '<pre data-id="f"><code>coats = 2</code></pre>',
  '<table><tr><th><p data-id="g">Oil</p></th><th><p data-id="h">Dries in</p></th></tr>',
  '<tr><td><p data-id="i">Linseed</p></td><td><p data-id="j">Three days</p></td></tr></table>',
].join('');

const files = [{ value: '8', label: 'oak.jpg' }];

/** Drop an image on a story to see its placeholder, and then the message of a failure. */
const documents: RichTextDocuments = {
  DocumentInput: (props) => <SelectInput {...props} options={files} />,
  upload: () => new Promise((_, reject) => setTimeout(reject, 3000, new Error('It is too big.'))),
};

function Controlled(props: RichTextInputProps): ReactNode {
  const [value, setValue] = useState(props.value);
  return <RichTextInput {...props} value={value} onChange={setValue} />;
}

export default {
  title: 'Fields/Rich text',
  component: Controlled,
  args: {
    label: 'Text',
    value: article,
    searchPages: () => Promise.resolve([{ value: '7', label: 'Care guide' }]),
    pageTitle: () => Promise.resolve('Care guide'),
    documents,
  },
} satisfies Meta<RichTextInputProps>;

type Story = StoryObj<RichTextInputProps>;

export const Block: Story = {};
export const NarrowRule: Story = { args: { rule: { tags: { strong: {}, em: {}, a: {} } } } };
export const StylesAndCodeTemplates: Story = {
  args: {
    value: '<p class="lead">Oak lasts, says <span class="author">Ada</span>.</p>',
    rule: {
      tags: {
        ...defaultHtmlRule.tags,
        p: { class: { values: ['lead', 'small-print'] } },
        span: { class: { values: ['author', 'warning'] } },
        a: {
          target: { values: ['_self', '_blank'], default: '_self' },
          class: { values: ['button'] },
        },
      },
    },
    codeTemplates: [{ id: 'brand', hint: 'Brand name', code: '<strong>Acme</strong>' }],
  },
};
export const SeveralBlocks: Story = {
  render: (props) => (
    <div style={{ maxWidth: 480 }}>
      <Stack>
        <Controlled {...props} label="Introduction" value="<p>Oak lasts.</p>" />
        <Controlled {...props} />
      </Stack>
    </div>
  ),
};
export const Inline: Story = {
  args: {
    mode: 'inline',
    lang: 'de',
    value: 'Öle es <strong>zweimal</strong> im Jahr.',
    counter: 40,
  },
};
export const RightToLeft: Story = {
  args: {
    lang: 'ar',
    dir: 'rtl',
    value: '<ul><li><p data-id="a">كرسي من خشب البلوط</p></li></ul>',
  },
};
export const Invalid: Story = { args: { value: '', error: 'Write some text.' } };
export const ReadOnly: Story = { args: { isReadOnly: true } };
export const View: Story = { render: ({ value }) => <RichTextView html={value} /> };
