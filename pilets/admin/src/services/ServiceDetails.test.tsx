import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { flushSaves } from '@waystation/ui';
import { startTestPortal } from '@waystation/portal/testing';
import { expect, test, vi } from 'vitest';
import { paths, servicePath } from '../paths';
import { ServiceDetails } from './ServiceDetails';

test("a service's address changes only once it is confirmed", async () => {
  const service = {
    id: '7',
    key: 'ships',
    name: 'Ships',
    url: 'http://a',
    roles: [],
    tokenIssuer: '',
    revision: 1,
  };
  const updateService = vi.fn(({ input }) => ({ ...service, url: input.url, revision: 2 }));
  const graphql = { service: () => service, roles: () => [], updateService };
  const portal = await startTestPortal((app) => app.registerPage(paths.service, ServiceDetails), {
    graphql,
  });
  portal.open(servicePath('7'));
  await userEvent.click(await screen.findByRole('button', { name: 'Change address' }));
  await userEvent.type(await screen.findByRole('textbox', { name: /Address/ }), 'b ');
  await flushSaves();
  expect(updateService).not.toHaveBeenCalled();

  await userEvent.keyboard('{Enter}');
  await screen.findByText('http://ab');
  expect(updateService.mock.calls).toEqual([
    [{ input: { id: '7', baseRevision: 1, url: 'http://ab' } }],
  ]);
});
