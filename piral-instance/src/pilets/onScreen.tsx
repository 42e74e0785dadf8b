import type { PiletApi } from 'piral';
import { useLayoutEffect, type ReactNode } from 'react';

const shownParts = new Set<{ pilet: string }>();

/** Wraps each page and each part that a pilet shows. */
export function OnScreen({ piral, children }: { piral: PiletApi; children: ReactNode }): ReactNode {
  useLayoutEffect(() => {
    const part = { pilet: piral.meta.name };
    shownParts.add(part);
    return () => void shownParts.delete(part);
  }, [piral]);
  return children;
}

export function isOnScreen(name: string): boolean {
  return [...shownParts].some(({ pilet }) => pilet === name);
}
