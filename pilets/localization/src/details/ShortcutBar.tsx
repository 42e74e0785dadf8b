import type { ReactNode } from 'react';
import styles from './details.module.css';
import { shortcuts, type Command } from './shortcuts';
import { useWorkbench } from './Workbench';

const keyCaps: Record<string, string> = /Mac|iPad/.test(navigator.userAgent)
  ? { Mod: '⌘', Alt: '⌥', Shift: '⇧', Enter: '↵', PageDown: 'fn ↓' }
  : { Mod: 'Ctrl', Shift: '⇧', Enter: '↵', PageDown: 'PgDn' };

export function ShortcutBar(): ReactNode {
  const { canTranslate, canApprove, isDetached } = useWorkbench();
  const isOffered: Partial<Record<Command, boolean>> = {
    copySource: canTranslate && !isDetached,
    takeSuggestion: canTranslate && !isDetached,
    approveAndNext: canApprove,
    reject: canApprove,
    comment: canTranslate,
    nextEntity: canTranslate,
  };
  return (
    <ul className={styles.shortcuts} aria-label="Keyboard shortcuts">
      {shortcuts
        .filter(({ command }) => isOffered[command] ?? true)
        .map(({ label, keys }) => (
          <li key={keys}>
            <kbd title={keys.replace('Mod', keyCaps.Mod ?? '')}>
              {keys
                .split(' ')
                .map((key) => keyCaps[key] ?? key)
                .join(' ')}
            </kbd>
            {label}
          </li>
        ))}
    </ul>
  );
}
