import { Check, CircleAlert, CloudOff, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Spinner } from '../controls/Spinner';
import styles from './autosave.module.css';
import type { SaveStatus } from './Autosaver';
import { useSaveStatus } from './unsavedWork';

const looks: Record<SaveStatus, { icon: ReactNode; text: string }> = {
  saved: { icon: <Check />, text: 'Saved' },
  saving: { icon: <Spinner />, text: 'Saving…' },
  retrying: { icon: <CloudOff />, text: 'Not saved, trying again' },
  refused: { icon: <CircleAlert />, text: 'Not saved' },
  invalid: { icon: <CircleAlert />, text: 'Not saved: fix the marked field' },
  conflict: { icon: <TriangleAlert />, text: 'Not saved: choose a version' },
};

/** Says whether the screen's drafts are saved. Give `status` to speak for one draft only. */
export function SaveIndicator({ status }: { status?: SaveStatus }): ReactNode {
  const overall = useSaveStatus();
  const { icon, text } = looks[status ?? overall];
  return (
    <span className={styles.indicator} role="status" data-status={status ?? overall}>
      {icon}
      {text}
    </span>
  );
}
