import type { ReactNode } from 'react';
import { I18nProvider, RouterProvider } from 'react-aria-components';
import { useNavigate } from 'react-router';
import { LeaveGuard } from './autosave/LeaveGuard';
import { ConfirmHost } from './overlays/confirm';
import { Notifications } from './overlays/Notifications';

/**
 * Hosts the kit's confirmations, notifications and guard against leaving. The shell renders it, so
 * only stories and tests need their own, inside a data router and a `QueryClientProvider`.
 */
export function KitProvider({ children }: { children: ReactNode }): ReactNode {
  const navigate = useNavigate();
  return (
    // The portal's own words are English, so its controls must not mirror for an Arabic browser.
    <I18nProvider locale="en-US">
      <RouterProvider navigate={(path) => void navigate(path)}>
        {children}
        <LeaveGuard />
        <ConfirmHost />
        <Notifications />
      </RouterProvider>
    </I18nProvider>
  );
}
