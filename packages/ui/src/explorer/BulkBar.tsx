import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../controls/Button';
import { counted, type Noun } from '../counted';
import { notify } from '../overlays/Notifications';
import { ActionButton } from '../stations/ActionButton';
import styles from './explorer.module.css';
import type { BulkAction, Selection } from './explorerTypes';

interface BulkBarProps<Filter> {
  actions: readonly BulkAction<Filter>[];
  noun: Noun;
  count: number;
  selection: Selection<Filter>;
  onClear: () => void;
  onChanged: () => Promise<void>;
}

export function BulkBar<Filter>(props: BulkBarProps<Filter>): ReactNode {
  const { actions, noun, count, selection, onClear, onChanged } = props;
  const [opened, setOpened] = useState<BulkAction<Filter>>();

  async function run({ onAction, doneMessage }: BulkAction<Filter>): Promise<void> {
    try {
      const affected = await onAction?.(selection);
      const amount = counted(typeof affected === 'number' ? affected : count, noun);
      if (doneMessage) notify({ title: doneMessage(amount) });
      onClear();
    } finally {
      await onChanged();
    }
  }

  return (
    <div className={styles.bulkBar} role="group" aria-label="Selection" data-bulk-bar>
      <span role="status">{counted(count, noun)} selected</span>
      {actions.map((action) => (
        <ActionButton
          key={action.label}
          label={action.label}
          icon={action.icon}
          tone={action.tone}
          confirm={action.confirm?.bind(action, counted(count, noun), selection)}
          onAction={() => (action.renderDialog ? setOpened(action) : run(action))}
        />
      ))}
      <IconButton label="Clear selection" icon={<X />} onPress={onClear} />
      {opened?.renderDialog?.({
        amount: counted(count, noun),
        selection,
        onDone() {
          onClear();
          void onChanged();
        },
        onClose: () => setOpened(undefined),
      })}
    </div>
  );
}
