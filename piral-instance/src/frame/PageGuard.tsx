import { usePermission, type PageOptions, type PiletApi } from '@waystation/portal';
import { NoPermissionState } from '@waystation/ui';
import type { ReactNode } from 'react';
import { OnScreen } from '../pilets/onScreen';

interface PageGuardProps {
  piral: PiletApi;
  meta: PageOptions;
  children: ReactNode;
}

/** Wraps every registered page, and shows it only to a viewer with its permissions. */
export function PageGuard({ piral, meta, children }: PageGuardProps): ReactNode {
  const mayOpen = usePermission(...(meta.permissions ?? []));
  return mayOpen ? <OnScreen piral={piral}>{children}</OnScreen> : <NoPermissionState />;
}
