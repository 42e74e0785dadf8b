import type { Field } from '@waystation/content';
import { Badge } from '@waystation/ui';
import type { ReactNode } from 'react';
import { FieldBadges } from './FieldBadges';
import styles from './types.module.css';
import { fieldTypeTitle, type Catalogue } from './typesApi';

/** Whether its column has changed without the change being pushed. */
export function isBehindColumn({ columns }: Catalogue, field: Field): boolean {
  const shared = (one?: Field): string => JSON.stringify([one?.label, one?.help, one?.settings]);
  return shared(field) !== shared(columns.find(({ key }) => key === field.key));
}

interface FieldRowProps {
  field: Field;
  catalogue: Catalogue;
  children?: ReactNode;
}

export function FieldRow({ field, catalogue, children }: FieldRowProps): ReactNode {
  return (
    <li className={styles.field}>
      <div>
        <bdi>{field.label}</bdi>
        <small>
          {fieldTypeTitle(catalogue, field.type)} · <code>{field.key}</code>
          {field.panel && ` · in “${field.panel}”`}
        </small>
      </div>
      {isBehindColumn(catalogue, field) && <Badge tone="warning">Differs from its column</Badge>}
      <FieldBadges field={field} />
      {children}
    </li>
  );
}
