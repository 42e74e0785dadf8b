import type { Progress } from '@waystation/translation';
import { Badge } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './progress.module.css';
import { openWork } from './states';

/** A badge for each kind of work that is left. Those that do not fit on the line are dropped. */
export function OpenWork({ progress }: { progress: Progress }): ReactNode {
  const work = openWork(progress);
  if (progress.total === 0) return <Badge>No text</Badge>;
  if (work.length === 0) return <Badge tone="success">Finished</Badge>;
  return (
    <span className={styles.work} title={work.map(({ text }) => text).join(', ')}>
      {work.map(({ text, tone }) => (
        <Badge key={text} tone={tone}>
          {text}
        </Badge>
      ))}
    </span>
  );
}
