import { useQuery } from '@tanstack/react-query';
import { useResolveLink } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import {
  Button,
  errorMessage,
  FieldChanges,
  LinkedName,
  Menu,
  Muted,
  Notice,
} from '@waystation/ui';
import type { Action, Optional } from '@waystation/ui';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ItemBadge, itemStates } from './badges';
import styles from './releases.module.css';
import { changesQuery, type Item } from './reviewApi';

interface ItemListProps {
  releaseId: string;
  items: readonly Item[];
  /** Without them, as in a dialog, titles are no links either. */
  actions?: (item: Item) => readonly Optional<Action>[];
}

type RowProps = Omit<ItemListProps, 'items'> & { item: Item };

const firstShown = 100;
const urgency = Object.keys(itemStates);

export function labelOf({ title, locale }: Item): string {
  return locale ? `${title} (${localeName(locale)})` : title;
}

function Changes({ releaseId, item }: RowProps): ReactNode {
  const { data: changes, error } = useQuery(changesQuery(releaseId, item.id));
  if (error) return <Notice tone="warning">{errorMessage(error)}</Notice>;
  if (!changes) return <Muted>Loading…</Muted>;
  if (changes.length === 0) return <Muted>No field differs.</Muted>;
  return (
    <FieldChanges
      label={`Changes to ${labelOf(item)}`}
      changes={changes}
      lang={item.locale ?? undefined}
    />
  );
}

function Row({ releaseId, item, actions }: RowProps): ReactNode {
  const { title, type, locale, link, reason, step, state } = item;
  const [isOpen, setOpen] = useState(false);
  const resolveLink = useResolveLink();
  const path = actions && resolveLink(link);
  const hasChanges = link !== null && step === 'PUBLISH' && state !== 'UNCHANGED';
  const menu = actions?.(item) ?? [];
  return (
    <li>
      <div className={styles.row}>
        {hasChanges ? (
          <Button
            variant="quiet"
            size="small"
            icon={isOpen ? <ChevronDown /> : <ChevronRight />}
            aria-label={`Changes to ${labelOf(item)}`}
            aria-expanded={isOpen}
            onPress={() => setOpen(!isOpen)}
          />
        ) : (
          <span />
        )}
        <div className={styles.name}>
          <LinkedName href={path}>{title}</LinkedName>
          <small>{locale ? `${type} · ${localeName(locale)}` : type}</small>
        </div>
        <ItemBadge {...item} />
        {menu.some(Boolean) ? (
          <Menu label={`Actions for ${labelOf(item)}`} actions={menu} />
        ) : (
          <span />
        )}
      </div>
      {reason && <p className={styles.below}>{reason}</p>}
      {isOpen && hasChanges && (
        <div className={styles.below}>
          <Changes {...{ releaseId, item }} />
        </div>
      )}
    </li>
  );
}

export function ItemList({ items, ...shared }: ItemListProps): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const sorted = items.toSorted(
    (one, other) => urgency.indexOf(one.state) - urgency.indexOf(other.state),
  );
  const shown = isWhole ? sorted : sorted.slice(0, firstShown);
  return (
    <>
      <ul className={styles.items} aria-label="Items">
        {shown.map((item) => (
          <Row key={item.id} item={item} {...shared} />
        ))}
      </ul>
      {shown.length < items.length && (
        <Button onPress={() => setWhole(true)}>Show {items.length - shown.length} more</Button>
      )}
    </>
  );
}
