import { useCallback, useEffect, useState } from 'react';
import { tryStorage } from './tryStorage';

const listeners = new Set<(key: string, value: string | null) => void>();

/**
 * A choice of how to work, which this browser remembers. All who use one name see it change.
 *
 * @example const [layout, setLayout] = usePreference('notes.layout');
 */
export function usePreference(name: string): [string | null, (value: string | null) => void] {
  const key = `waystation.${name}`;
  const [value, setValue] = useState(() => tryStorage(() => localStorage.getItem(key)) ?? null);

  useEffect(() => {
    const follow = (changed: string, next: string | null): void => {
      if (changed === key) setValue(next);
    };
    listeners.add(follow);
    return () => void listeners.delete(follow);
  }, [key]);

  const choose = useCallback(
    (next: string | null) => {
      for (const listener of listeners) listener(key, next);
      tryStorage(() =>
        next === null ? localStorage.removeItem(key) : localStorage.setItem(key, next),
      );
    },
    [key],
  );

  return [value, choose];
}
