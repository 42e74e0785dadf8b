import { useQuery } from '@tanstack/react-query';
import { Loaded, Muted, Notice, Section, Station } from '@waystation/ui';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Rows } from '../Rows';
import { NewToken } from '../tokens/NewToken';
import { TokenRow } from '../tokens/OwnTokens';
import { ownTokensQuery } from '../tokens/tokensApi';
import styles from './plugins.module.css';

export function PublishingTokens(): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  const tokens = useQuery({
    ...ownTokensQuery,
    select: (all) => all.filter(({ pilets }) => pilets),
  });
  const scaffold = `npx ${location.origin}/api/v1/kit/shell.tgz new recipes --url ${location.origin}`;
  const command = `npx pilet publish --fresh --url ${location.origin}/api/v1/pilet --api-key TOKEN`;

  return (
    <Station
      title="Publishing tokens"
      width="form"
      actions={[
        {
          label: 'New token',
          icon: <Plus />,
          isPrimary: true,
          onAction: () => setIsCreating(true),
        },
      ]}
    >
      <Notice tone="warning" title="Give a token only to a team that you trust">
        A pilet runs with the rights of whoever is using the portal, administrators included.
      </Notice>
      <Section title="Your tokens">
        <Loaded query={tokens}>
          {(own) =>
            own.length === 0 ? (
              <Muted>None yet. Each is limited to the pilets or scopes that you name.</Muted>
            ) : (
              <Rows label="Publishing tokens">
                {own.map((token) => (
                  <TokenRow key={token.id} {...token} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Section>
      <Section title="Starting a plugin">
        <pre className={styles.code}>{scaffold}</pre>
        <Muted>
          This writes a working pilet to a new folder. Its README leads on to the tutorial.
        </Muted>
      </Section>
      <Section title="Publishing with a token">
        <pre className={styles.code}>{command}</pre>
        <Muted>
          A higher version goes to everyone. Add <code>--fields.tag next</code> to stage it instead.
        </Muted>
      </Section>
      {isCreating && <NewToken isForPublishing onClose={() => setIsCreating(false)} />}
    </Station>
  );
}
