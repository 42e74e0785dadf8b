import type { Meta, StoryObj } from '@storybook/react-vite';
import * as Kit from '../index';

export default { title: 'States', parameters: { layout: 'fullscreen' } } satisfies Meta;

export const Loading: StoryObj = { render: () => <Kit.LoadingState /> };
export const NotFound: StoryObj = { render: () => <Kit.NotFoundState noun="chair" /> };
export const NoPermission: StoryObj = { render: () => <Kit.NoPermissionState /> };

export const Empty: StoryObj = {
  render: () => (
    <Kit.EmptyState
      title="No chairs yet"
      action={<Kit.Button variant="primary">New chair</Kit.Button>}
    >
      Add the first one, or import a list.
    </Kit.EmptyState>
  ),
};

export const Failed: StoryObj = {
  render: () => (
    <Kit.ErrorState
      error={new Error('Check your connection.')}
      onRetry={() => Kit.notify({ title: 'Tried again' })}
    />
  ),
};
