import { queryOptions, useQuery } from '@tanstack/react-query';
import { hasUnsavedWork } from '@waystation/ui';
import type { PiralInstance } from 'piral';
import { useEffect } from 'react';
import { matchPath, useLocation } from 'react-router';
import { requestPilets } from '../requestPilets';
import { isOnScreen } from './onScreen';
import { runnerOf } from './PiletRunner';

/** Activity on the server has it read again, as any other query. */
export const feedQuery = queryOptions({ queryKey: ['feed'], queryFn: requestPilets });

/** A station may stand below another pilet's route, as localization's do, and goes with that pilet. */
function hasPageAbove({ context }: PiralInstance, name: string, pathname: string): boolean {
  return Object.entries(context.readState((state) => state.registry.pages)).some(
    ([path, { pilet }]) => pilet === name && matchPath({ path, end: false }, pathname),
  );
}

/**
 * Has the running pilets follow the feed. Those that make up a station wait while it has unsaved
 * work, or a field that was typed in: autosave would otherwise let them go between two words.
 */
export function useFeed(instance: PiralInstance): void {
  const runner = runnerOf(instance.context);
  const { pathname } = useLocation();
  const { data: entries } = useQuery(feedQuery);

  useEffect(() => {
    const edited = new Set<Element>();
    const listening = new AbortController();
    function note({ target }: Event): void {
      if (target instanceof Element && !target.matches('[type=search]')) edited.add(target);
    }
    document.addEventListener('input', note, { capture: true, signal: listening.signal });
    runner.holdWhile(
      (name) =>
        (hasUnsavedWork() || [...edited].some(({ isConnected }) => isConnected)) &&
        (isOnScreen(name) || hasPageAbove(instance, name, pathname)),
    );
    return () => listening.abort();
  }, [instance, runner, pathname]);

  useEffect(() => {
    if (entries) void runner.follow(entries);
  }, [runner, entries]);
}
