import type { Meta, StoryObj } from '@storybook/react-vite';
import { FieldChanges } from './FieldChanges';
import { TextDiff } from './TextDiff';

export default { title: 'Diff', component: TextDiff } satisfies Meta<typeof TextDiff>;

type Story = StoryObj<typeof TextDiff>;

export const Words: Story = {
  args: {
    before: 'Boats leave every hour from the north pier. A ticket is nine euros.',
    after: 'Boats leave twice a day from the north pier. A return ticket is ten euros.',
  },
};

export const WithoutSpaces: Story = {
  args: {
    before: '船は毎朝、北の桟橋から出ます。',
    after: '船は毎晩、南の桟橋から出ます。',
    lang: 'ja',
  },
};

export const RightToLeft: Story = {
  args: { before: 'سعر التذكرة تسعة يورو.', after: 'سعر التذكرة عشرة يورو.', lang: 'ar' },
};

const rules = Array.from({ length: 40 }, (_, index) => `.deck-${index} { order: ${index}; }`).join(
  '\n',
);

export const LongCode: Story = {
  args: { before: rules, after: rules.replace('order: 20', 'display: none'), isCode: true },
};

export const Fields: Story = {
  render: () => (
    <FieldChanges
      label="Changes"
      changes={[
        { key: 'title', label: 'Title', kind: 'CHANGED', before: 'Fares', after: 'Winter fares' },
        {
          key: 'dogs',
          label: 'Body › Text',
          kind: 'ADDED',
          before: '',
          after: 'Dogs travel free.',
        },
        {
          key: 'cars',
          label: 'Body › Text',
          kind: 'REMOVED',
          before: 'Cars must book.',
          after: '',
        },
        { key: 'map', label: 'Side › Image', kind: 'MOVED', before: '“Map”', after: '“Map”' },
        {
          key: 'note',
          label: 'Body › Text',
          kind: 'FORMATTED',
          before: '<p>No cash.</p>',
          after: '<p><strong>No</strong> cash.</p>',
          isCode: true,
        },
      ]}
    />
  ),
};
