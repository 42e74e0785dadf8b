import { useLayoutEffect, useRef } from 'react';

/** Lets a callback that outlives its render read the newest value. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useLayoutEffect(() => {
    ref.current = value;
  });
  return ref;
}
