import { useEffect } from 'react';
import { useBlocker, type BlockerFunction } from 'react-router';
import { useLatest } from '../useLatest';
import { confirmLeaving, flushSaves, hasUnsavedWork, setComposing } from './unsavedWork';

const wouldLoseWork: BlockerFunction = ({ currentLocation, nextLocation }) =>
  currentLocation.pathname !== nextLocation.pathname && hasUnsavedWork();

/** Connects unsaved work to the router and the window. */
export function LeaveGuard(): null {
  const blocker = useBlocker(wouldLoseWork);
  const latestBlocker = useLatest(blocker);
  const isBlocked = blocker.state === 'blocked';

  useEffect(() => {
    if (!isBlocked) return;
    void confirmLeaving().then((isLeaving) => {
      if (isLeaving) latestBlocker.current.proceed?.();
      else latestBlocker.current.reset?.();
    });
  }, [isBlocked, latestBlocker]);

  useEffect(() => {
    const flush = (): void => void flushSaves();
    const listeners = Object.entries<(event: Event) => void>({
      beforeunload(event) {
        if (!hasUnsavedWork()) return;
        event.preventDefault();
        flush();
      },
      online: flush,
      visibilitychange: flush,
      compositionstart: () => setComposing(true),
      compositionend: () => setComposing(false),
      keydown(event) {
        const { ctrlKey, metaKey, key } = event as KeyboardEvent;
        if (!(ctrlKey || metaKey) || key !== 's') return;
        event.preventDefault();
        flush();
      },
    });
    for (const [type, listener] of listeners) window.addEventListener(type, listener, true);
    return () => {
      for (const [type, listener] of listeners) window.removeEventListener(type, listener, true);
    };
  }, []);

  return null;
}
