import { useMutation, useQuery } from '@tanstack/react-query';
import { localeName } from '@waystation/translation';
import { errorMessage, IconButton, Muted, Notice, Section } from '@waystation/ui';
import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import styles from '../details/details.module.css';
import { localeSearch, pagePath } from '../paths';
import { RelateDialog } from './RelateDialog';
import { relationsQuery, relationTypesQuery, unrelate } from './relationsApi';

interface RelationsProps {
  pageId: string;
  locale: string;
  canEdit: boolean;
}

/** The translation relation is left out, since the locale switcher shows it. */
export function Relations({ canEdit, ...from }: RelationsProps): ReactNode {
  const types = useQuery(relationTypesQuery).data?.filter(({ isBuiltIn }) => !isBuiltIn) ?? [];
  const { data: all } = useQuery({ ...relationsQuery(from), enabled: types.length > 0 });
  const [isAdding, setAdding] = useState(false);
  const removal = useMutation({ mutationFn: unrelate });
  if (!all) return null;
  const names = new Map(types.map(({ key, name }) => [key, name]));
  const relations = all.filter(({ type }) => names.has(type));

  return (
    <Section
      title="Relations"
      action={
        canEdit && (
          <IconButton
            size="small"
            label="Add a relation"
            icon={<Plus />}
            onPress={() => setAdding(true)}
          />
        )
      }
    >
      <ul className={styles.placements}>
        {relations.length === 0 && (
          <li>
            <Muted>None</Muted>
          </li>
        )}
        {relations.map(({ type, title, ...to }) => (
          <li key={[type, to.pageId, to.locale].join()}>
            <span>
              <Link to={pagePath(to.pageId) + localeSearch(to.locale)}>
                <bdi>{title}</bdi>
              </Link>
              <br />
              <Muted>
                <bdi>{names.get(type)}</bdi> · {localeName(to.locale)}
              </Muted>
            </span>
            {canEdit && (
              <IconButton
                size="small"
                label={`Remove “${title}” from ${names.get(type)}`}
                icon={<X />}
                onPress={() => removal.mutate({ type, from, to })}
              />
            )}
          </li>
        ))}
      </ul>
      {removal.error && <Notice tone="danger">{errorMessage(removal.error)}</Notice>}
      {isAdding && <RelateDialog {...{ from, types }} onClose={() => setAdding(false)} />}
    </Section>
  );
}
