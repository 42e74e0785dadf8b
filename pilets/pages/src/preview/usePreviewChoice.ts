import { useState } from 'react';

const key = 'waystation.pages.preview';

/** Whether the preview is open. It stays so from page to page. */
export function usePreviewChoice(): [boolean, (isOpen: boolean) => void] {
  const [isOpen, setOpen] = useState(() => localStorage.getItem(key) === 'open');

  function choose(next: boolean): void {
    setOpen(next);
    localStorage.setItem(key, next ? 'open' : 'closed');
  }

  return [isOpen, choose];
}
