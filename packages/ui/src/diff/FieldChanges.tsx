import type { ReactNode } from 'react';
import { Badge, type Tone } from '../controls/Badge';
import styles from './diff.module.css';
import { TextDiff } from './TextDiff';

/** A field that differs between two versions. */
export interface FieldChange {
  key: string;
  label: string;
  kind: 'ADDED' | 'REMOVED' | 'CHANGED' | 'FORMATTED' | 'MOVED';
  before: string;
  after: string;
  /** The text's language, where it is not that of the rest. */
  locale?: string | null;
  isCode?: boolean;
}

export interface FieldChangesProps {
  label: string;
  changes: readonly FieldChange[];
  lang?: string;
}

const kinds: Record<FieldChange['kind'], { label: string; tone: Tone }> = {
  ADDED: { label: 'Added', tone: 'success' },
  REMOVED: { label: 'Removed', tone: 'danger' },
  CHANGED: { label: 'Changed', tone: 'neutral' },
  FORMATTED: { label: 'Formatting or links', tone: 'neutral' },
  MOVED: { label: 'Moved', tone: 'info' },
};

/**
 * The fields that differ, each as a `TextDiff`.
 *
 * @example <FieldChanges label="Changes since 2.0" changes={versionChanges} lang="de" />
 */
export function FieldChanges({ label, changes, lang }: FieldChangesProps): ReactNode {
  return (
    <ul className={styles.changes} aria-label={label}>
      {changes.map(({ key, kind, locale, before, after, isCode, ...field }) => (
        <li key={key}>
          <div className={styles.field}>
            <bdi>{field.label}</bdi>
            <Badge tone={kinds[kind].tone}>{kinds[kind].label}</Badge>
          </div>
          <TextDiff {...{ before, after, isCode }} lang={locale ?? lang} />
        </li>
      ))}
    </ul>
  );
}
