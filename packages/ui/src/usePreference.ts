import { useEffect, useState } from 'react';

const listeners = new Set<(key: string, value: string | null) => void>();

/**
 * A choice of how to work, which this browser remembers. All who use one name see it change.
 *
 * @example const [layout, setLayout] = usePreference('notes.layout');
 */
export function usePreference(name: string): [string | null, (value: string | null) => void] {
  const key = `waystation.${name}`;
  const [value, setValue] = useState(() => localStorage.getItem(key));

  useEffect(() => {
    const follow = (changed: string, next: string | null): void => {
      if (changed === key) setValue(next);
    };
    listeners.add(follow);
    return () => void listeners.delete(follow);
  }, [key]);

  function choose(next: string | null): void {
    for (const listener of listeners) listener(key, next);
    if (next === null) localStorage.removeItem(key);
    else localStorage.setItem(key, next);
  }

  return [value, choose];
}
