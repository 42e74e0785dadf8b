import { QueryClientProvider } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { App } from './App';
import { followBranding } from './frame/followBranding';
import { CrashScreen } from './screens/failureScreens';

// The guard against leaving needs a data router. Piral matches the pages below its one route.
const router = createBrowserRouter([{ path: '*', Component: App, ErrorBoundary: CrashScreen }]);

followBranding();
createRoot(document.querySelector('#app') ?? document.body).render(
  <QueryClientProvider client={queryClient}>
    <RouterProvider router={router} />
  </QueryClientProvider>,
);
