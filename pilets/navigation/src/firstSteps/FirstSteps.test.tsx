import { QueryClientProvider } from '@tanstack/react-query';
import { cleanup, render, waitFor } from '@testing-library/react';
import { queryClient } from '@waystation/portal';
import { MemoryRouter } from 'react-router';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FirstSteps } from './FirstSteps';

test('Home asks on each visit until a page is live, and then no more', async () => {
  const page = { id: 'p', placements: [] };
  const none = { items: [] };
  let data = { sites: [], latest: none, live: none, changed: none };
  const fetch = vi
    .spyOn(globalThis, 'fetch')
    .mockImplementation(async () => Response.json({ data }));
  onTestFinished(() => fetch.mockRestore());
  async function visit() {
    cleanup();
    const { container } = render(
      <QueryClientProvider client={queryClient}>
        <MemoryRouter>
          <FirstSteps />
        </MemoryRouter>
      </QueryClientProvider>,
    );
    expect(container.textContent).toBe('');
    await waitFor(() => expect(queryClient.isFetching()).toBe(0));
    return container;
  }

  const first = await visit();
  await waitFor(() => expect(first.textContent).toContain('Create a site'));
  data = { ...data, sites: [{ id: 's', homePage: page, navigation: {} }], live: { items: [page] } };
  await visit();
  await visit();
  expect(fetch).toHaveBeenCalledTimes(2);
});
