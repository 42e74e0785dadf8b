import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { QueryClientProvider } from '@tanstack/react-query';
import { ActionBar, publishAction, queryClient } from '@waystation/portal';
import { currentViewer } from '@waystation/portal/shell';
import { PiralContext } from 'piral';
import { MemoryRouter } from 'react-router';
import { afterEach, expect, test, vi } from 'vitest';
import { createPortalInstance } from '../../createPortalInstance';

const instance = createPortalInstance({});
const load = (setup) => act(() => void setup(instance.createApi({ name: 'legal' })));
const unload = () => act(() => instance.context.removePilet('legal'));
const buttons = () =>
  screen
    .getAllByRole('button')
    .map((button) => button.textContent || button.getAttribute('aria-label'));
const onBar =
  (label, more = {}) =>
  () => ({ label, place: 'bar', ...more });

async function showBar({ type = 'page', steps = ['PUBLISH'] } = {}) {
  currentViewer.set({ permissions: ['legal.read'] });
  vi.stubGlobal('fetch', async () =>
    Response.json({ data: { workflow: { steps, isLive: true, schedules: [] } } }),
  );
  const own = ({ workflow }) => [
    { name: 'preview', order: 50, place: 'bar', label: 'Preview' },
    publishAction(workflow, { label: 'Publish' }),
  ];
  render(
    <MemoryRouter>
      <PiralContext instance={instance}>
        <QueryClientProvider client={queryClient}>
          <ActionBar subject={{ type, id: '7', title: 'Fares' }} actions={own} />
        </QueryClientProvider>
      </PiralContext>
    </MemoryRouter>,
  );
  await screen.findByText('Preview');
}

afterEach(async () => {
  cleanup();
  await unload();
  queryClient.clear();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('a pilet adds, moves and hides actions for as long as it is loaded', async () => {
  await showBar();
  load((app) => app.registerAction({ name: 'send', order: 40, offer: onBar('Send') }));
  expect(buttons()).toEqual(['Publish', 'Send', 'Preview']);
  load((app) => app.arrangeAction({ name: 'preview', order: 1 }));
  expect(buttons()).toEqual(['Preview', 'Publish', 'Send']);
  load((app) =>
    app.arrangeAction({
      name: 'publish',
      place: 'hidden',
      when: ({ workflow }) => workflow.isLive,
    }),
  );
  load((app) => app.arrangeAction({ name: 'send', place: 'menu' }));
  expect(buttons()).toEqual(['Preview', 'More actions']);
  await unload();
  expect(buttons()).toEqual(['Publish', 'Preview']);
});

test('what is for another type, permission or state changes nothing', async () => {
  await showBar({ type: 'document' });
  load((app) => {
    app.registerAction({ name: 'publish', types: ['page'], offer: onBar('For pages') });
    app.registerAction({ name: 'sign', permissions: ['legal.sign'], offer: onBar('Sign') });
    app.registerAction({ name: 'read', permissions: ['legal.read'], offer: onBar('Read') });
    app.arrangeAction({
      name: 'preview',
      place: 'hidden',
      when: ({ workflow }) => !workflow.isLive,
    });
  });
  expect(buttons()).toEqual(['Publish', 'Preview', 'Read']);
});

test('an action replaces its namesake in its place, and only the first primary one looks so', async () => {
  await showBar();
  load((app) => {
    app.registerAction({ name: 'publish', offer: onBar('Ship', { isPrimary: true }) });
    app.registerAction({ name: 'send', offer: onBar('Send', { isPrimary: true }) });
  });
  expect(buttons()).toEqual(['Ship', 'Preview', 'Send']);
  expect(screen.getAllByRole('button').map(({ dataset }) => dataset.variant)).toEqual([
    'primary',
    'secondary',
    'secondary',
  ]);
});

test('publishing without approval is no button', async () => {
  await showBar({ steps: ['PUBLISH_DIRECTLY'] });
  expect(buttons()).toEqual(['Preview', 'More actions']);
});

test('a dialog is about the subject, and outlasts its action', async () => {
  await showBar();
  load((app) =>
    app.registerAction({
      name: 'send',
      offer: ({ subject }) => ({
        label: 'Send',
        place: 'bar',
        renderDialog: (close) => <button onClick={close}>Done with {subject.title}</button>,
      }),
    }),
  );
  fireEvent.click(screen.getByText('Send'));
  await screen.findByText('Done with Fares');
  load((app) => app.arrangeAction({ name: 'send', place: 'hidden' }));
  fireEvent.click(screen.getByText('Done with Fares'));
  expect(buttons()).toEqual(['Publish', 'Preview']);
});

test('a pilet that throws is named, and the bar carries on', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fail = () => {
    throw new Error('Broken');
  };
  await showBar();
  load((app) => {
    app.registerAction({ name: 'broken', offer: fail });
    app.registerAction({ name: 'send', offer: onBar('Send', { renderDialog: fail }) });
  });
  expect(logged.mock.calls[0][0]).toContain('[legal]');
  fireEvent.click(screen.getByText('Send'));
  await screen.findByText('A part from legal stopped working.');
  expect(buttons()).toEqual(['Publish', 'Preview', 'Send', 'Try legal again']);
});
