import type { Meta, StoryObj } from '@storybook/react-vite';
import { Archive, Plus } from 'lucide-react';
import { Badge, Explorer, RequestError, type ExplorerProps } from '../index';

interface Chair {
  id: string;
  name: string;
  wood: string;
  stock: number;
}

type Props = ExplorerProps<Chair, { search?: string; wood?: string }, 'NAME' | 'STOCK'>;

const woods = ['Oak', 'Ash', 'Walnut'];
const chairs = Array.from({ length: 20_000 }, (_, index): Chair => ({
  id: String(index),
  name: `Chair ${index + 1}`,
  wood: woods[index % woods.length] ?? '',
  stock: (index * 37) % 23,
}));

const load: Props['load'] = async ({ filter: { search = '', wood }, sort, offset, limit }) => {
  await new Promise((resolve) => setTimeout(resolve, 150));
  const found = chairs.filter(
    (chair) =>
      chair.name.toLowerCase().includes(search.toLowerCase()) && (!wood || chair.wood === wood),
  );
  if (sort?.by === 'STOCK') found.sort((a, b) => a.stock - b.stock);
  if (sort?.direction === 'DESC') found.reverse();
  return { items: found.slice(offset, offset + limit), totalCount: found.length };
};

export default {
  title: 'Stations/Explorer',
  component: Explorer,
  parameters: { layout: 'fullscreen' },
  args: {
    title: 'Chairs',
    noun: { one: 'chair', other: 'chairs' },
    queryKey: ['chairs'],
    load,
    toFilter: ({ search, wood }) => ({ search, wood }),
    filters: [
      { name: 'wood', label: 'Wood', options: woods.map((value) => ({ value, label: value })) },
    ],
    defaultSort: { by: 'NAME', direction: 'ASC' },
    rowHref: ({ id }) => `/chairs/${id}`,
    rowActions: ({ name }) => [
      { label: 'Copy name', onAction: () => navigator.clipboard.writeText(name) },
    ],
    columns: [
      { header: 'Name', width: '2fr', sortBy: 'NAME', cell: ({ name }) => name },
      { header: 'Wood', cell: ({ wood }) => wood },
      {
        header: 'Stock',
        sortBy: 'STOCK',
        cell: ({ stock }) => stock || <Badge tone="warning">Sold out</Badge>,
      },
    ],
    actions: [{ label: 'New chair', icon: <Plus />, href: '/chairs/create', isPrimary: true }],
    bulkActions: [
      {
        label: 'Archive',
        icon: <Archive />,
        confirm: (amount) => ({ title: `Archive ${amount}?`, confirmLabel: 'Archive' }),
        onAction: () => Promise.resolve(),
        doneMessage: (amount) => `Archived ${amount}`,
      },
    ],
  },
} satisfies Meta<Props>;

type Story = StoryObj<Props>;

export const ManyRows: Story = {};
export const Loading: Story = { args: { load: () => new Promise(() => {}) } };
export const Empty: Story = { args: { load: () => Promise.resolve({ items: [], totalCount: 0 }) } };
export const Failed: Story = {
  args: { load: () => Promise.reject(new RequestError('NETWORK', 'Check your connection.')) },
};
export const NoPermission: Story = {
  args: { load: () => Promise.reject(new RequestError('FORBIDDEN', 'Not allowed.')) },
};
