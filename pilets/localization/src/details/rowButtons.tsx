import { IconButton } from '@waystation/ui';
import { ArrowRight, Check, X } from 'lucide-react';
import { memo, type RefObject } from 'react';
import styles from './row.module.css';
import type { RowCommands } from './useRowCommands';

// Their row renders with every key, and these would be most of that work.

interface RowButtonProps {
  commands: RefObject<RowCommands>;
  /** Hidden until the row is pointed at or has the focus. */
  isResting: boolean;
}

export const CopySource = memo(function CopySource({ commands, isResting }: RowButtonProps) {
  return (
    <div className={styles.copy} data-resting={isResting || undefined}>
      <IconButton
        size="small"
        label="Copy source"
        icon={<ArrowRight />}
        onPress={() => commands.current.copySource()}
      />
    </div>
  );
});

export const Verdicts = memo(function Verdicts({
  commands,
  isResting,
  isApprovable,
}: RowButtonProps & { isApprovable: boolean }) {
  return (
    <div className={styles.verdicts} data-resting={isResting || undefined}>
      <IconButton
        size="small"
        variant="secondary"
        label="Approve"
        icon={<Check />}
        isDisabled={!isApprovable}
        onPress={() => commands.current.approve()}
      />
      <IconButton
        size="small"
        variant="secondary"
        label="Reject"
        icon={<X />}
        onPress={() => commands.current.startRejecting()}
      />
    </div>
  );
});
