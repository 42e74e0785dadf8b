import { useQuery } from '@tanstack/react-query';
import { useResolveRoute, type DetailsPanelProps } from '@waystation/portal';
import { Button, Loaded, Muted, Section, Stack } from '@waystation/ui';
import { Lock, LockOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './readers.module.css';
import { protectionQuery, type LimitedItem, type Protection } from './readersApi';
import { ReadersDialog } from './ReadersDialog';

const either = new Intl.ListFormat('en', { type: 'disjunction' });

function whoPasses(groups: Protection['groups']): string {
  if (!groups) return 'Visitors who have signed in';
  if (groups.length === 0) return 'Nobody, as the groups have been deleted';
  return `Members of ${either.format(groups.map(({ name }) => name))}`;
}

function Inherited({
  id,
  kind,
  label,
  groups,
  isLive,
}: Protection['inherited'][number]): ReactNode {
  const noun = kind.toLowerCase();
  const path = useResolveRoute()(kind === 'SITE' ? 'navigation-tree' : 'node-details', id);
  return (
    <li>
      <Lock aria-hidden />
      <span>
        {whoPasses(groups)}
        <br />
        <Muted>
          {label && path ? (
            <>
              From the {noun} <Link to={path}>{label}</Link>
            </>
          ) : (
            `From a ${noun}`
          )}
          {!isLive && ', once its navigation is published'}
        </Muted>
      </span>
    </li>
  );
}

/** Which visitors may read a site, a node, a page or a document. */
export function ReadersPanel({ entityType, entityId }: DetailsPanelProps): ReactNode {
  const item = { kind: entityType.toUpperCase(), id: entityId } as LimitedItem;
  const query = useQuery(protectionQuery(item));
  const [isEditing, setEditing] = useState(false);

  return (
    <Section title="Readers on the live site">
      <Loaded query={query}>
        {({ groups, inherited, canChange }) => (
          <Stack>
            <ul className={styles.limits}>
              {groups && (
                <li>
                  <Lock aria-hidden />
                  <span>{whoPasses(groups)}</span>
                </li>
              )}
              {inherited.map((limit) => (
                <Inherited key={limit.id} {...limit} />
              ))}
              {!groups && inherited.length === 0 && (
                <li>
                  <LockOpen aria-hidden />
                  <span>Not limited to groups</span>
                </li>
              )}
            </ul>
            {canChange && (
              <Stack direction="row">
                <Button size="small" onPress={() => setEditing(true)}>
                  {groups ? 'Change readers…' : 'Limit to groups…'}
                </Button>
              </Stack>
            )}
            {isEditing && (
              <ReadersDialog item={item} groups={groups} onClose={() => setEditing(false)} />
            )}
          </Stack>
        )}
      </Loaded>
    </Section>
  );
}
