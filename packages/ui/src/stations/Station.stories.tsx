import type { Meta, StoryObj } from '@storybook/react-vite';
import * as Kit from '../index';

export default {
  title: 'Stations/Station',
  component: Kit.Station,
  parameters: { layout: 'fullscreen' },
  args: {
    title: 'Workshop',
    children: <Kit.Section title="Benches">Three are free today.</Kit.Section>,
  },
} satisfies Meta<Kit.StationProps>;

type Story = StoryObj<Kit.StationProps>;

export const Form: Story = { args: { width: 'form' } };

export const WithActions: Story = {
  args: {
    width: 'wide',
    subtitle: <Kit.Badge tone="success">Open</Kit.Badge>,
    actions: [{ label: 'Book a bench', isPrimary: true, doneMessage: 'Booked' }],
  },
};

export const WithAside: Story = {
  args: {
    aside: (
      <Kit.Section title="About">
        <Kit.Facts facts={[{ label: 'Benches', value: 8 }]} />
      </Kit.Section>
    ),
  },
};
