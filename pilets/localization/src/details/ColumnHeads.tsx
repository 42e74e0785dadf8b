import { localeName } from '@waystation/translation';
import { Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import { NativeName } from '../locales/NativeName';
import styles from './details.module.css';
import { useWorkbench } from './Workbench';

export function ColumnHeads(): ReactNode {
  const { source, translation } = useWorkbench();
  return (
    <div className={styles.heads}>
      <h2>
        {localeName(source.lang)} <Muted>Source</Muted>
      </h2>
      <h2>
        {localeName(translation.lang)}{' '}
        <Muted>
          <NativeName tag={translation.lang} />
        </Muted>
      </h2>
    </div>
  );
}
