import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { startTestPortal } from '@waystation/portal/testing';
import { expect, test } from 'vitest';
import { collection } from './collection';
import { setup } from './index';
import { paths } from './paths';

const collections = [collection];

test('an editor creates an entry, and can go on to translate it', async () => {
  const portal = await startTestPortal(setup, { collections });
  portal.open(paths.create);
  await userEvent.type(screen.getByRole('textbox', { name: /Title/ }), 'Oak');
  await userEvent.click(screen.getByRole('button', { name: 'Create sample note' }));

  const link = await screen.findByRole('link', { name: 'Localizations' });
  const [entry] = (await collection.list()).items;
  expect(entry?.title).toBe('Oak');
  expect(portal.currentPath()).toBe(portal.app.resolveRoute('sample-note-details', entry?.id));
  expect(link.getAttribute('href')).toBe(`${portal.currentPath()}/localizations`);
});

test('a reader can filter the entries, and cannot add one', async () => {
  const viewer = { permissions: [collection.permissions.read] };
  const portal = await startTestPortal(setup, { collections, viewer });
  await collection.create({ title: 'Oak', isFeatured: true });
  await collection.create({ title: 'Pine' });
  portal.open(`${paths.explorer}?featured=yes`);

  await screen.findByRole('link', { name: 'Oak' });
  expect(screen.queryByText('Pine')).toBeNull();
  expect(screen.queryByText('New sample note')).toBeNull();
});
