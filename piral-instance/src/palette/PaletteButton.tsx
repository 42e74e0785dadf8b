import { Search } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Palette } from './Palette';
import styles from './palette.module.css';

const shortcut = navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K';

export function PaletteButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    function toggleOnShortcut(event: KeyboardEvent): void {
      // The rich-text editor takes the same keys while there is text to link.
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    }
    window.addEventListener('keydown', toggleOnShortcut);
    return () => window.removeEventListener('keydown', toggleOnShortcut);
  }, []);

  return (
    <>
      <button
        type="button"
        className={styles.opener}
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
      >
        <Search />
        Jump to…
        <kbd aria-hidden>{shortcut}</kbd>
      </button>
      {isOpen && <Palette onClose={() => setOpen(false)} />}
    </>
  );
}
