import { localeName } from '@waystation/translation';
import { errorMessage, flushSaves, notify, useLatest } from '@waystation/ui';
import { useEffect } from 'react';
import { useNavigate } from 'react-router';
import { entryPoints, localizationPath, ownQueuePath } from '../paths';
import type { Target } from './detailsApi';
import { findNextWork } from './findNextWork';
import { commandOf } from './shortcuts';
import { startWorking } from './useFieldAddress';

/** Gives the way to the next entity that waits for the viewer, and takes it on its shortcut. */
export function useNextEntity(target: Target): () => Promise<void> {
  const navigate = useNavigate();

  async function goOn(): Promise<void> {
    await flushSaves();
    const next = await findNextWork(target);
    if (next)
      await navigate(localizationPath(entryPoints.get(), next, next.locale), {
        state: startWorking,
      });
    else
      notify({
        title: `Nothing else is assigned to you, or open in ${localeName(target.locale)}`,
        action: { label: 'Your queue', onAction: () => void navigate(ownQueuePath) },
      });
  }

  const latest = useLatest(goOn);
  useEffect(() => {
    function listen(event: KeyboardEvent): void {
      if (
        commandOf(event) !== 'nextEntity' ||
        event.repeat ||
        (event.target as Element).closest('[role$="dialog"]')
      )
        return;
      event.preventDefault();
      latest.current().catch((error: unknown) =>
        notify({
          tone: 'danger',
          title: 'The next item was not found',
          message: errorMessage(error),
        }),
      );
    }
    document.addEventListener('keydown', listen, { capture: true });
    return () => document.removeEventListener('keydown', listen, { capture: true });
  }, [latest]);

  return goOn;
}
