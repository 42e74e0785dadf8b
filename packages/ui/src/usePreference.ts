import { useState } from 'react';

/**
 * A choice of how to work, which this browser remembers.
 *
 * @example const [layout, setLayout] = usePreference('notes.layout');
 */
export function usePreference(name: string): [string | null, (value: string | null) => void] {
  const key = `waystation.${name}`;
  const [value, setValue] = useState(() => localStorage.getItem(key));

  function choose(next: string | null): void {
    setValue(next);
    if (next === null) localStorage.removeItem(key);
    else localStorage.setItem(key, next);
  }

  return [value, choose];
}
