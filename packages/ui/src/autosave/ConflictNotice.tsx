import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import styles from './autosave.module.css';

export interface ConflictNoticeProps {
  mine: ReactNode;
  theirs: ReactNode;
  onResolve: (side: 'mine' | 'theirs') => void;
}

/** Shows both sides of a conflict, and lets the person choose. */
export function ConflictNotice({ mine, theirs, onResolve }: ConflictNoticeProps): ReactNode {
  return (
    <div role="alert">
      <Notice tone="warning" title="Someone else changed this while you were editing">
        <div className={styles.sides}>
          <section aria-label="Your version">
            <span>Yours</span>
            <div>{mine}</div>
            <Button onPress={() => onResolve('mine')}>Keep mine</Button>
          </section>
          <section aria-label="Their version">
            <span>Theirs</span>
            <div>{theirs}</div>
            <Button onPress={() => onResolve('theirs')}>Take theirs</Button>
          </section>
        </div>
      </Notice>
    </div>
  );
}
