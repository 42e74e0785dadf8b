import { DocumentInput } from '@waystation/portal';
import type { ReactNode } from 'react';
import styles from './details.module.css';

/** The picture that the texts are about. */
export function EntityPicture({ id }: { id: string }): ReactNode {
  return (
    <div className={styles.notice}>
      <DocumentInput
        kind="image"
        label="Picture"
        value={id}
        onChange={() => undefined}
        isLabelHidden
        isReadOnly
      />
    </div>
  );
}
