import { QueryClientProvider } from '@tanstack/react-query';
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { EntityExplorer, queryClient } from '@waystation/portal';
import { currentViewer } from '@waystation/portal/shell';
import { completeJsdom } from '@waystation/portal/testing';
import { KitProvider } from '@waystation/ui';
import { PiralContext } from 'piral';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { createPortalInstance } from '../../createPortalInstance';
import { Palette } from '../../palette/Palette';

const instance = createPortalInstance({});
const load = (setup) => act(() => void setup(instance.createApi({ name: 'visits' })));
const unload = () => act(() => instance.context.removePilet('visits'));
const texts = (role) => screen.getAllByRole(role).map(({ textContent }) => textContent);
const forNotes = { name: 'visits', entityTypes: ['note'] };
const list = vi.fn(async () => ({ items: [{ id: '7', title: 'Oak' }], totalCount: 1 }));
let visit = 0;

function show(station, search = '') {
  const element = <KitProvider>{station}</KitProvider>;
  // An Explorer remembers its selection by path.
  const initialEntries = [`/${++visit}${search}`];
  render(
    <PiralContext instance={instance}>
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={createMemoryRouter([{ path: '*', element }], { initialEntries })} />
      </QueryClientProvider>
    </PiralContext>,
  );
}

async function showNotes(search?) {
  show(
    <EntityExplorer
      entityType="note"
      title="Notes"
      noun={{ one: 'note', other: 'notes' }}
      queryKey={['notes']}
      toFilter={({ search }) => ({ search })}
      load={list}
      columns={[{ header: 'Title', cell: ({ title }) => title }]}
      bulkActions={[{ label: 'Delete', tone: 'danger' }]}
    />,
    search,
  );
  await screen.findByText('Oak');
}

beforeAll(() => {
  completeJsdom();
  currentViewer.set({ permissions: ['visits.read'] });
});

afterEach(async () => {
  cleanup();
  await unload();
  queryClient.clear();
  vi.restoreAllMocks();
});

test('a column shows for its types, to those who may see it, while its pilet is loaded', async () => {
  await showNotes();
  const Cell = ({ entityType, entityId }) => `${entityType} ${entityId}`;
  load((app) => {
    app.registerColumn({ ...forNotes, header: 'Visits', Cell, permissions: ['visits.read'] });
    app.registerColumn({ ...forNotes, entityTypes: ['page'], header: 'Of pages', Cell });
    app.registerColumn({ ...forNotes, name: 'cost', header: 'Cost', Cell, permissions: ['cost'] });
  });
  expect(texts('columnheader')).toEqual(['', 'Title', 'Visits']);
  expect(texts('gridcell')).toEqual(['', 'Oak', 'note 7']);
  await unload();
  expect(texts('columnheader')).toEqual(['', 'Title']);
});

test('a filter narrows what the list asks for, and what a bulk action gets', async () => {
  const onAction = vi.fn(async () => 1);
  load((app) => {
    app.registerFilter({
      ...forNotes,
      label: 'Visits',
      options: [{ value: 'many', label: 'Many' }],
      narrow: (filter, visits) => ({ ...filter, visits }),
    });
    app.registerBulkAction({ ...forNotes, label: 'Count', onAction });
  });
  await showNotes('?search=oak&visits=many');
  const filter = { search: 'oak', visits: 'many' };
  expect(list).toHaveBeenLastCalledWith(expect.objectContaining({ filter }));

  await userEvent.click(screen.getByRole('checkbox', { name: 'Select all that match' }));
  expect(screen.getByRole('group', { name: 'Selection' }).textContent).toMatch(/CountDelete$/);
  await userEvent.click(screen.getByRole('button', { name: 'Count' }));
  await expect.poll(() => onAction.mock.calls).toEqual([[{ filter, exceptIds: [] }]]);
});

test('a row action gets its row', async () => {
  const count = vi.fn();
  const offer = ({ entityId }) => ({ label: 'Count', onAction: () => count(entityId) });
  load((app) => app.registerRowAction({ ...forNotes, offer }));
  await showNotes();
  await userEvent.click(screen.getByRole('button', { name: 'Row actions' }));
  await userEvent.click(screen.getByRole('menuitem', { name: 'Count' }));
  await expect.poll(() => count.mock.calls).toEqual([['7']]);
});

test('additions that throw leave the Explorer working', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const fail = () => {
    throw new Error('Broken.');
  };
  const options = [{ value: 'many', label: 'Many' }];
  load((app) => {
    app.registerColumn({ ...forNotes, header: 'Visits', Cell: fail });
    app.registerFilter({ ...forNotes, label: 'Visits', options, narrow: fail });
    app.registerRowAction({ ...forNotes, offer: fail });
  });
  await showNotes('?visits=many');
  expect(texts('gridcell')).toEqual(['', 'Oak', expect.stringContaining('visits')]);
});

test('the palette gives a command, and offers none that the viewer may not give', async () => {
  const onAction = vi.fn();
  load((app) => {
    app.registerCommand({ name: 'count', label: 'Count visits', onAction, doneMessage: 'Done' });
    app.registerCommand({ name: 'wipe', label: 'Wipe visits', permissions: ['visits.manage'] });
  });
  show(<Palette onClose={() => undefined} />);
  await userEvent.type(screen.getByRole('combobox'), 'visits');
  expect(texts('option')).toEqual(['Count visits']);
  await userEvent.keyboard('{Enter}');
  await screen.findByText('Done');
  expect(onAction).toHaveBeenCalledOnce();
});
