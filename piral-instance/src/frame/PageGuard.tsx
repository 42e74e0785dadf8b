import { usePermission, type PageOptions } from '@waystation/portal';
import { NoPermissionState } from '@waystation/ui';
import type { ReactNode } from 'react';

/** Wraps every registered page, and shows it only to a viewer with its permissions. */
export function PageGuard(props: { meta: PageOptions; children: ReactNode }): ReactNode {
  return usePermission(...(props.meta.permissions ?? [])) ? props.children : <NoPermissionState />;
}
