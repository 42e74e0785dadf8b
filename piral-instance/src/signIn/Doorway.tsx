import type { ReactNode } from 'react';
import { Logo } from '../frame/Logo';
import styles from './signIn.module.css';

interface DoorwayProps {
  title: string;
  /** Below the card. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The look of every screen that comes before the portal. */
export function Doorway({ title, footer, children }: DoorwayProps): ReactNode {
  return (
    <main className={styles.screen}>
      <Logo height={44} />
      <h1>{title}</h1>
      <div className={styles.card}>{children}</div>
      {footer}
    </main>
  );
}
