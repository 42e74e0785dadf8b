import { Spinner, useActionRunner } from '@waystation/ui';
import { CornerDownLeft, Search } from 'lucide-react';
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { Link, useNavigate } from 'react-router';
import styles from './palette.module.css';
import { usePaletteGroups, type Entry } from './usePaletteGroups';

/** Jumps to any station or entity, and gives commands. */
export function Palette({ onClose }: { onClose: () => void }): ReactNode {
  const id = useId();
  const navigate = useNavigate();
  const { run } = useActionRunner([]);
  const [text, setText] = useState('');
  // Held by path, so that it stays put when a slower provider's results arrive above it.
  const [activePath, setActivePath] = useState<string>();
  const { groups, isSearching, failedLabels } = usePaletteGroups(text.trim());

  const entries = groups.flatMap((group) => group.entries);
  const active = entries.find(({ path }) => path === activePath) ?? entries[0];
  const idOf = (entry: Entry): string => `${id}-${entries.indexOf(entry)}`;
  const activeId = active && idOf(active);

  useEffect(() => {
    document.getElementById(activeId ?? '')?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  function handleKey(event: KeyboardEvent): void {
    if (!active || event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const step = event.key === 'ArrowDown' ? 1 : -1;
      setActivePath(entries.at((entries.indexOf(active) + step) % entries.length)?.path);
    } else if (event.key === 'Enter') {
      onClose();
      if (active.command) run(active.command);
      else void navigate(active.path);
    } else return;
    event.preventDefault();
  }

  function note(): string | undefined {
    if (failedLabels.length > 0)
      return `${failedLabels.join(', ')} could not be searched. Try again.`;
    if (entries.length === 0) return isSearching ? 'Searching…' : 'Nothing found. Try other words.';
  }

  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.backdrop}>
      <Modal className={styles.palette}>
        <Dialog aria-label="Jump to">
          <div className={styles.query}>
            {isSearching ? <Spinner /> : <Search />}
            <input
              autoFocus
              dir="auto"
              role="combobox"
              aria-label="Jump to a station or search"
              aria-expanded={entries.length > 0}
              aria-controls={id}
              aria-activedescendant={activeId}
              placeholder="Jump to a station, or search for anything"
              autoComplete="off"
              value={text}
              onChange={({ target }) => {
                setText(target.value);
                setActivePath(undefined);
              }}
              onKeyDown={handleKey}
            />
          </div>
          <div id={id} role="listbox" aria-label="Results" className={styles.results}>
            {groups.map((group) => (
              <div key={group.label} role="group" aria-label={group.label}>
                <div className={styles.heading} aria-hidden>
                  {group.label}
                </div>
                {group.entries.map((entry) => (
                  <Link
                    key={entry.path}
                    id={idOf(entry)}
                    to={entry.path}
                    role="option"
                    tabIndex={-1}
                    aria-selected={entry === active}
                    onPointerMove={() => setActivePath(entry.path)}
                    onClick={(event) => {
                      onClose();
                      if (!entry.command) return;
                      event.preventDefault();
                      run(entry.command);
                    }}
                  >
                    {entry.icon}
                    <span dir="auto">{entry.label}</span>
                    <small>{entry.description}</small>
                    {entry === active && <CornerDownLeft />}
                  </Link>
                ))}
              </div>
            ))}
          </div>
          <p role="status" className={styles.note}>
            {note()}
          </p>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
