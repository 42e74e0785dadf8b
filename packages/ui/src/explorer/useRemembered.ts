import { useState } from 'react';

const capacity = 200;
const memory = new Map<string, unknown>();

export function recall<Value>(key: string): Value | undefined {
  return memory.get(key) as Value | undefined;
}

export function remember(key: string, value: unknown): void {
  memory.delete(key);
  memory.set(key, value);
  const [oldest] = memory.keys();
  if (oldest !== undefined && memory.size > capacity) memory.delete(oldest);
}

/** State that is still there on coming back to a station, and starts afresh when `scope` changes. */
export function useRemembered<Value>(
  key: string,
  scope: string,
  initial: Value,
): [Value, (value: Value) => void] {
  const [held, setHeld] = useState(() => recall<{ scope: string; value: Value }>(key));

  function set(value: Value): void {
    remember(key, { scope, value });
    setHeld({ scope, value });
  }

  return [held?.scope === scope ? held.value : initial, set];
}
