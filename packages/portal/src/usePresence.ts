import { Store } from '@waystation/ui';
import { useEffect } from 'react';

/** What a station has open. */
export interface PresenceSubject {
  /** As in the audit actions and the permission to read it: `pages` for `pages.read`. */
  topic: string;
  id: string;
  /** Which part of it, in words for the others: "French". */
  place?: string;
}

export const openSubject = new Store<PresenceSubject | undefined>(undefined);

/**
 * Shows above the station who else has the same thing open, and shows the viewer to them.
 *
 * @example usePresence({ topic: 'reviews', id });
 */
export function usePresence({ topic, id, place }: PresenceSubject): void {
  useEffect(() => {
    openSubject.set({ topic, id, place });
    return () => openSubject.set(undefined);
  }, [topic, id, place]);
}
