import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createContext, use, useState, type ReactNode } from 'react';
import { createMemoryRouter, Link, Outlet, RouterProvider } from 'react-router';
import { EmptyState, KitProvider } from '../index';

const Content = createContext<ReactNode>(null);

const routes = [
  {
    path: '/',
    Component: function Shown() {
      return use(Content);
    },
  },
  { path: '*', element: <EmptyState title="Another station" action={<Link to="/">Back</Link>} /> },
];

/** Gives stories and tests what the shell gives a station: a router, a cache and the kit's hosts. */
export function Sandbox({ children }: { children: ReactNode }): ReactNode {
  const [router] = useState(() =>
    createMemoryRouter([
      {
        element: (
          <KitProvider>
            <Outlet />
          </KitProvider>
        ),
        children: routes,
      },
    ]),
  );
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  return (
    <QueryClientProvider client={client}>
      <Content value={children}>
        <RouterProvider router={router} />
      </Content>
    </QueryClientProvider>
  );
}
