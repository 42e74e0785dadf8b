import { QueryClientProvider } from '@tanstack/react-query';
import { cleanup, render } from '@testing-library/react';
import { discardUnsavedWork, KitProvider, NoPermissionState, NotFoundState } from '@waystation/ui';
import type { ReactNode } from 'react';
import { createMemoryRouter, Outlet, RouterProvider } from 'react-router';
import { onTestFinished } from 'vitest';
import type { Collection } from '../collections/openCollection';
import type { PiletApi } from '../piletApi';
import { queryClient } from '../queryClient';
import { currentViewer, usePermission, type Viewer } from '../viewer';
import { completeJsdom } from './completeJsdom';
import { fakeBackend, type Resolver, type ServiceHandler } from './fakeBackend';
import { fakeCollections } from './fakeCollections';
import { testPiletApi, type TestPage } from './testPiletApi';

export interface TestPortalOptions {
  /** They are kept in memory, and start empty. */
  collections?: readonly Pick<
    Collection<object>,
    'key' | 'titleField' | 'schema' | 'permissions'
  >[];
  /** Further top-level fields of the API, by name. */
  graphql?: Record<string, Resolver>;
  /** What `callService` reaches, by key. */
  services?: Record<string, ServiceHandler>;
  /** Unless `permissions` are given, they may use all of the collections and services. */
  viewer?: Partial<Viewer>;
  /** What the pilet finds in `app.meta.config`. */
  config?: object;
}

export interface TestPortal {
  /** As the pilet got it. A test can stand in for other pilets with it. */
  app: PiletApi;
  /** Shows the station at a path, in place of the one before. */
  open(path: string): void;
  /** Where the viewer is now, with any query. */
  currentPath(): string;
  /** What the pilet gave to one of the API's calls: `registered('registerTile')`. */
  registered<Call extends keyof PiletApi>(
    call: Call,
  ): (PiletApi[Call] extends (first: infer First, ...rest: never[]) => unknown ? First : never)[];
}

function Guarded({ Component, permissions = [] }: TestPage): ReactNode {
  return usePermission(...permissions) ? <Component /> : <NoPermissionState />;
}

function routerAt(
  path: string,
  pages: Map<string, TestPage>,
): ReturnType<typeof createMemoryRouter> {
  const stations = [...pages].map(([path, page]) => ({
    path,
    element: <Guarded key={path} {...page} />,
  }));
  const element = (
    <KitProvider>
      <Outlet />
    </KitProvider>
  );
  const children = [...stations, { path: '*', element: <NotFoundState /> }];
  return createMemoryRouter([{ element, children }], { initialEntries: [path] });
}

/**
 * Runs a pilet in Vitest and jsdom, with no backend. Use Testing Library's `screen` on what it
 * shows. All of it is taken away when the test ends.
 *
 * @example
 * const portal = await startTestPortal(setup, { collections: [notes] });
 * await notes.create({ title: 'Oak' });
 * portal.open('/notes');
 * await screen.findByRole('link', { name: 'Oak' });
 */
export async function startTestPortal(
  setup: (app: PiletApi) => unknown,
  { collections = [], graphql, services = {}, viewer, config = {} }: TestPortalOptions = {},
): Promise<TestPortal> {
  const { app, pages, calls, unload } = testPiletApi(config);
  const { fetch } = globalThis;
  let router: ReturnType<typeof routerAt> | undefined;

  function close(): void {
    discardUnsavedWork();
    cleanup();
    router?.dispose();
  }

  onTestFinished(() => {
    close();
    unload();
    queryClient.clear();
    globalThis.fetch = fetch;
  });
  completeJsdom();
  globalThis.fetch = fakeBackend({ ...fakeCollections(collections), ...graphql }, services);
  currentViewer.set({
    id: 'test-viewer',
    username: 'test',
    displayName: 'Test viewer',
    roles: ['editor'],
    permissions: [
      'portal.use',
      'localization.read',
      ...collections.flatMap(({ permissions }) => [permissions.read, permissions.edit]),
      ...Object.keys(services).map((key) => `services.${key}.call`),
    ],
    locales: [],
    isRestricted: false,
    ...viewer,
  });
  // Entry points exist, so links to them show. Their stations are the localization pilet's.
  app.setDataHelper('localization-registration', () => () => undefined);
  calls.clear();
  await setup(app);

  return {
    app,
    open(path) {
      close();
      router = routerAt(path, pages);
      render(
        <QueryClientProvider client={queryClient}>
          <RouterProvider router={router} />
        </QueryClientProvider>,
      );
    },
    currentPath: () =>
      router ? router.state.location.pathname + router.state.location.search : '/',
    registered: (call) => (calls.get(call) ?? []) as never,
  };
}
