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
        <pre className={styles.code}>WAYSTATION_TOKEN=… npm run release</pre>
        <Muted>
          Run this in the pilet’s folder. A higher version goes to everyone, and adding{' '}
          <code>-- --fields.tag next</code> stages it instead. The stock <code>pilet publish</code>{' '}
          takes <code>{location.origin}/api/v1/pilet</code> as its feed.
        </Muted>
      </Section>
      {isCreating && <NewToken isForPublishing onClose={() => setIsCreating(false)} />}
    </Station>
  );
}
