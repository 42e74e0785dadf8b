import { usePermission, useResolveRoute } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { ActionButton, LinkedName, Muted, Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './variations.module.css';
import { endHierarchy, type SiteVariations } from './variationsApi';

const columns = [
  ['Linked', 'linkedCount'],
  ['Detached', 'detachedCount'],
  ['Not started', 'missingCount'],
  ['Deleted', 'deletedCount'],
  ['To update', 'waitingCount'],
] as const;

export function waitingCountOf({ locales }: SiteVariations): number {
  return locales.reduce((sum, { waitingCount }) => sum + waitingCount, 0);
}

export function CountsTable({ locales }: SiteVariations): ReactNode {
  return (
    <table className={styles.counts} aria-label="Pages by locale">
      <thead>
        <tr>
          <th scope="col">Locale</th>
          {columns.map(([header]) => (
            <th key={header} scope="col">
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {locales.map((counts) => (
          <tr key={counts.locale}>
            <th scope="row">{localeName(counts.locale)}</th>
            {columns.map(([, name]) => (
              <td key={name} data-none={counts[name] === 0 || undefined}>
                {counts[name].toLocaleString('en')}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function WaitingList(overview: SiteVariations): ReactNode {
  const resolveRoute = useResolveRoute();
  const { waiting } = overview;
  const more = waitingCountOf(overview) - waiting.length;
  if (waiting.length === 0) return null;
  return (
    <Section title="To update">
      <ul className={styles.rows}>
        {waiting.map(({ pageId, title, locale }) => (
          <li key={pageId + locale}>
            <LinkedName href={resolveRoute('page-details', { pageId, locale })}>{title}</LinkedName>
            <Muted>{localeName(locale)}</Muted>
          </li>
        ))}
      </ul>
      {more > 0 && <Muted>And {more.toLocaleString('en')} more.</Muted>}
    </Section>
  );
}

export function HierarchyList({ hierarchies }: SiteVariations): ReactNode {
  const canEdit = usePermission('navigation.edit', 'pages.edit');
  return (
    <Section title="Hierarchies">
      <Muted>
        {hierarchies.length > 0
          ? 'New pages here get a variation once they are published.'
          : 'There are none, so a page gets a variation only when someone creates or translates it.'}
      </Muted>
      {hierarchies.length > 0 && (
        <ul className={styles.rows}>
          {hierarchies.map(({ id, locale, label }) => {
            const name = `${localeName(locale)}, ${label === null ? 'the whole site' : `from “${label}” down`}`;
            return (
              <li key={id}>
                {name}
                {canEdit && (
                  <ActionButton
                    label="End"
                    aria-label={`End ${name}`}
                    size="small"
                    confirm={{
                      title: 'End this hierarchy?',
                      message: `New pages there no longer get a variation in ${localeName(locale)}. Those that exist stay.`,
                      confirmLabel: 'End hierarchy',
                    }}
                    onAction={() => endHierarchy(id)}
                  />
                )}
              </li>
            );
          })}
        </ul>
      )}
    </Section>
  );
}
