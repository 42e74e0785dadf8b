import { signInExpired } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import { useEffect, useSyncExternalStore } from 'react';
import { checkSignIn } from '../signIn/signInApi';
import { refreshQueries } from './refreshQueries';
import { watchStream, type StreamMessage } from './watchStream';

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

function receive(message: StreamMessage): void {
  if (message.type === 'activity') return void refreshQueries(message.activities);
  if (message.type === 'reload') void refreshQueries([{ topic: 'portal' }]);
  // A stream does not say why it was refused. While the server is away, this fails as well.
  checkSignIn().catch(() => undefined);
}

/** Keeps the screen up to date as others work. A hidden tab rests, and reads again when it is shown. */
export function useActivity(): void {
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  const isSignedIn = !useStore(signInExpired);
  useEffect(() => {
    if (!isVisible || !isSignedIn) return;
    const watching = new AbortController();
    watchStream(receive, watching.signal);
    return () => watching.abort();
  }, [isVisible, isSignedIn]);
}
