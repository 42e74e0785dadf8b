import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './Badge';
import styles from './controls.module.css';

export const toneIcons: Record<Tone, ReactNode> = {
  neutral: <Info />,
  info: <Info />,
  success: <CircleCheck />,
  warning: <TriangleAlert />,
  danger: <CircleAlert />,
};

export interface NoticeProps {
  tone?: Tone;
  title?: string;
  children?: ReactNode;
  /** A button that deals with it. */
  action?: ReactNode;
}

/** A message that stays in place, beside what it is about. */
export function Notice({ tone = 'info', title, children, action }: NoticeProps): ReactNode {
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'danger' ? 'alert' : 'note'}>
      {toneIcons[tone]}
      <div className={styles.noticeText}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {action}
    </div>
  );
}
