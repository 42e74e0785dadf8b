import { useQuery } from '@tanstack/react-query';
import { ActionButton, Button, Loaded, Muted, RelativeTime, Section, Stack } from '@waystation/ui';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Row, Rows } from '../Rows';
import { NewToken } from './NewToken';
import { Expiry, revokeAction, Scope } from './tokenParts';
import { ownTokensQuery, type ApiToken } from './tokensApi';

export function TokenRow(token: ApiToken): ReactNode {
  const note = (
    <>
      <Scope {...token} />
      <br />
      Last used: {token.lastUsedAt ? <RelativeTime value={token.lastUsedAt} /> : 'Never'} · Expires:{' '}
      <Expiry {...token} />
    </>
  );
  return (
    <Row title={<bdi>{token.name}</bdi>} note={note}>
      <ActionButton {...revokeAction(token)} aria-label={`Revoke ${token.name}`} />
    </Row>
  );
}

export function OwnTokens(): ReactNode {
  const tokens = useQuery(ownTokensQuery);
  const [isCreating, setIsCreating] = useState(false);

  return (
    <Section
      title="API tokens"
      action={
        <Button icon={<Plus />} onPress={() => setIsCreating(true)}>
          New token
        </Button>
      }
    >
      <Stack gap={4}>
        <Muted>
          A token lets a script or the command line act with your rights, or some of them.
        </Muted>
        <Loaded query={tokens}>
          {(all) =>
            all.length > 0 && (
              <Rows label="API tokens">
                {all.map((token) => (
                  <TokenRow key={token.id} {...token} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Stack>
      {isCreating && <NewToken onClose={() => setIsCreating(false)} />}
    </Section>
  );
}
