import { useQuery } from '@tanstack/react-query';
import { Badge, RelativeTime, type Action } from '@waystation/ui';
import type { ReactNode } from 'react';
import { permissionsQuery } from '../roles/rolesApi';
import { revokeToken, type ApiToken } from './tokensApi';

export function Scope({
  permissions,
  serviceId,
  pilets,
}: Pick<ApiToken, 'permissions' | 'serviceId' | 'pilets'>): ReactNode {
  const { data: all = [] } = useQuery(permissionsQuery);
  if (serviceId) return `Localize for the service “${serviceId}”`;
  if (pilets) return `Publish and release ${pilets.join(', ')}`;
  if (!permissions) return 'All of its owner’s rights';
  // Those that came along with another say less about the token, so they stand last.
  const needed = all.filter(({ key }) => permissions.includes(key)).flatMap(({ needs }) => needs);
  const titles = all
    .filter(({ key }) => permissions.includes(key))
    .toSorted((one, other) => Number(needed.includes(one.key)) - Number(needed.includes(other.key)))
    .map(({ title }) => title)
    .join(', ');
  return <span title={titles}>{titles}</span>;
}

export function Expiry({ expiresAt }: Pick<ApiToken, 'expiresAt'>): ReactNode {
  if (!expiresAt) return 'Never';
  return new Date(expiresAt) < new Date() ? (
    <Badge tone="warning">Expired</Badge>
  ) : (
    <RelativeTime value={expiresAt} />
  );
}

export function revokeAction({ id, name }: ApiToken): Action {
  return {
    label: 'Revoke',
    tone: 'danger',
    confirm: {
      title: `Revoke “${name}”?`,
      message: 'Whatever uses it stops working at once.',
      confirmLabel: 'Revoke',
      tone: 'danger',
    },
    onAction: () => revokeToken(id),
    doneMessage: 'Token revoked',
  };
}
