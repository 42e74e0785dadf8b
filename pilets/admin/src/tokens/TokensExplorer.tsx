import { Explorer, Muted, RelativeTime } from '@waystation/ui';
import { KeyRound, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { NewToken } from './NewToken';
import { Expiry, revokeAction, Scope } from './tokenParts';
import { listTokens } from './tokensApi';

export function TokensExplorer(): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  return (
    <>
      <Explorer
        title="API tokens"
        noun={{ one: 'token', other: 'tokens' }}
        queryKey={['identity', 'tokens']}
        load={listTokens}
        toFilter={({ search }) => ({ search })}
        columns={[
          { header: 'Name', width: '2fr', cell: ({ name }) => <bdi>{name}</bdi> },
          {
            header: 'Owner',
            width: '2fr',
            sortBy: 'OWNER',
            cell: ({ ownerName }) => <bdi>{ownerName}</bdi>,
          },
          { header: 'It may do', width: '3fr', cell: (token) => <Scope {...token} /> },
          {
            header: 'Last used',
            width: 140,
            sortBy: 'LAST_USED_AT',
            firstDirection: 'DESC',
            cell: ({ lastUsedAt }) =>
              lastUsedAt ? <RelativeTime value={lastUsedAt} /> : <Muted>Never</Muted>,
          },
          {
            header: 'Expires',
            width: 140,
            sortBy: 'EXPIRES_AT',
            cell: (token) => <Expiry {...token} />,
          },
        ]}
        rowActions={(token) => [revokeAction(token)]}
        actions={[
          {
            label: 'New token',
            icon: <Plus />,
            isPrimary: true,
            onAction: () => setIsCreating(true),
          },
        ]}
        empty={{
          icon: <KeyRound />,
          children: 'People make their own under Account. All of them are listed here.',
        }}
      />
      {isCreating && <NewToken onClose={() => setIsCreating(false)} />}
    </>
  );
}
