import { DueTime } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { LocalizationRow } from '../explorers/localizationsApi';
import { openWork } from '../progress/states';
import styles from './work.module.css';

/** Who has the work, and when it is due for as long as any is left. */
export function Assignee({
  assignment,
  progress,
}: Pick<LocalizationRow, 'assignment' | 'progress'>): ReactNode {
  return (
    assignment && (
      <span className={styles.assignee}>
        <bdi>{assignment.assignee}</bdi>
        {assignment.dueAt && openWork(progress).length > 0 && <DueTime value={assignment.dueAt} />}
      </span>
    )
  );
}
