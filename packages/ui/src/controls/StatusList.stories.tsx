import type { Meta, StoryObj } from '@storybook/react-vite';
import { PublishBadge } from './PublishBadge';
import { StatusList } from './StatusList';

export default { title: 'Status list', component: StatusList } satisfies Meta<typeof StatusList>;

type Story = StoryObj<typeof StatusList>;

export const Short: Story = {
  args: {
    label: 'Notes',
    items: [
      { id: 'hours', label: 'Opening hours', status: <PublishBadge status="CHANGED" /> },
      { id: 'fares', label: 'أسعار الشتاء', status: <PublishBadge status="DRAFT" /> },
    ],
  },
};

export const Scrolling: Story = {
  args: {
    label: 'Notes',
    items: Array.from({ length: 40 }, (_, index) => ({
      id: String(index),
      label: `Note ${index + 1}`,
      status: <PublishBadge status="LIVE" />,
    })),
  },
};
