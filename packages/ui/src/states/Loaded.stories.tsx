import type { Meta, StoryObj } from '@storybook/react-vite';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import * as Kit from '../index';

interface ChairProps {
  read: () => Promise<string | null>;
}

function Chair({ read }: ChairProps): ReactNode {
  const query = useQuery({ queryKey: ['chair'], queryFn: read });
  return (
    <Kit.Loaded query={query} noun="chair">
      {(name) => <Kit.Station title={name}>It has three legs.</Kit.Station>}
    </Kit.Loaded>
  );
}

export default {
  title: 'States/Loaded',
  component: Chair,
  parameters: { layout: 'fullscreen' },
} satisfies Meta<ChairProps>;

type Story = StoryObj<ChairProps>;

const failing = (code: string, message: string) => () =>
  Promise.reject(new Kit.RequestError(code, message));

export const Found: Story = { args: { read: () => Promise.resolve('Oak stool') } };
export const Loading: Story = { args: { read: () => new Promise(() => undefined) } };
export const NotFound: Story = { args: { read: () => Promise.resolve(null) } };
export const Forbidden: Story = { args: { read: failing('FORBIDDEN', 'You may not see chairs.') } };
export const Failed: Story = { args: { read: failing('NETWORK', 'Check your connection.') } };
