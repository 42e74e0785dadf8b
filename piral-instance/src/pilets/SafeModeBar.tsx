import { Button } from '@waystation/ui';
import { LifeBuoy } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './pilets.module.css';
import { isSafeMode, leaveSafeMode } from './safeMode';

export function SafeModeBar(): ReactNode {
  if (!isSafeMode) return null;
  return (
    <section className={styles.safeMode} aria-label="Safe mode">
      <LifeBuoy />
      <span>
        <strong>Safe mode.</strong> This tab has only the built-in plugins.
      </span>
      <Button size="small" onPress={leaveSafeMode}>
        Leave safe mode
      </Button>
    </section>
  );
}
