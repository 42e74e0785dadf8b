import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import * as Kit from '../index';

export default { title: 'Fields/Outside a form' } satisfies Meta;

function Encoding(props: { initial: string | null; error?: string }): ReactNode {
  const [value, setValue] = useState(props.initial);
  return <Kit.EncodingInput value={value} onChange={setValue} error={props.error} />;
}

function Search({ initial }: { initial: string }): ReactNode {
  const [value, setValue] = useState(initial);
  return <Kit.SearchInput label="Search chairs" value={value} onChange={setValue} />;
}

export const Encodings: StoryObj = {
  render: () => (
    <Kit.Stack>
      <Encoding initial={null} />
      <Encoding initial="shift_jis" />
      <Encoding initial={null} error="The file is not in Unicode. Choose its encoding." />
    </Kit.Stack>
  ),
};

export const Searches: StoryObj = {
  render: () => (
    <Kit.Stack>
      <Search initial="" />
      <Search initial="oak" />
    </Kit.Stack>
  ),
};

export const Copying: StoryObj = {
  render: () => (
    <Kit.Stack>
      <Kit.CopyInput label="Link" value="https://www.example.test/oak-stool" />
      <Kit.CopyInput label="Secret" value={'0123abcd'.repeat(16)} help="It is shown only once." />
    </Kit.Stack>
  ),
};

export const Panels: StoryObj = {
  render: () => (
    <Kit.Stack>
      <Kit.Panel title="Open">Its fields.</Kit.Panel>
      <Kit.Panel
        title="Folded"
        isOpen={false}
        status={<Kit.Badge tone="danger">1 problem</Kit.Badge>}
      >
        Its fields.
      </Kit.Panel>
    </Kit.Stack>
  ),
};
