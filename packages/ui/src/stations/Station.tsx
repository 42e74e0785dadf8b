import { useEffect, type ReactNode } from 'react';
import { Store, useStore } from '../Store';
import { ActionButton } from './ActionButton';
import styles from './stations.module.css';
import { present, type Action, type Optional } from './useActionRunner';

const shownTitle = new Store<string | undefined>(undefined);

/** The title of the station on screen. The shell puts it in the browser's tab. */
export function useStationTitle(): string | undefined {
  return useStore(shownTitle);
}

export interface StationProps {
  title: string;
  /** Beside the title: a count, or badges. */
  subtitle?: ReactNode;
  /** Before the actions, such as a `SaveIndicator`. */
  status?: ReactNode;
  actions?: readonly Optional<Action>[];
  /** After the actions, for those that need a component: an `ActionBar`, or a `Menu`. */
  actionBar?: ReactNode;
  /** A column on the right. */
  aside?: ReactNode;
  /** `form` is a centred column, `wide` is padded, and `full` leaves scrolling to the children. */
  width?: 'form' | 'wide' | 'full';
  children: ReactNode;
}

/** The frame of every station: a title, actions, and the rest of the screen. */
export function Station({
  title,
  subtitle,
  status,
  actions = [],
  actionBar,
  aside,
  width = 'wide',
  children,
}: StationProps): ReactNode {
  useEffect(() => {
    shownTitle.set(title);
    return () => shownTitle.set(undefined);
  }, [title]);

  return (
    <div className={styles.station}>
      <div className={styles.main}>
        <header className={styles.header}>
          <h1 dir="auto">{title}</h1>
          <div className={styles.subtitle}>{subtitle}</div>
          {status}
          {present(actions).map((action) => (
            <ActionButton key={action.label} {...action} />
          ))}
          {actionBar}
        </header>
        <div className={styles.body} data-width={width}>
          <div>{children}</div>
        </div>
      </div>
      {aside && (
        <aside className={styles.aside} aria-label="Actions and facts">
          {aside}
        </aside>
      )}
    </div>
  );
}

export interface SectionProps {
  title?: string;
  /** At the title's end, such as a small button. */
  action?: ReactNode;
  children: ReactNode;
}

/** A titled part of a form or of the column on the right. */
export function Section({ title, action, children }: SectionProps): ReactNode {
  return (
    <section className={styles.section} aria-label={title}>
      {title && (
        <div className={styles.sectionTitle}>
          <h2>{title}</h2>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}
