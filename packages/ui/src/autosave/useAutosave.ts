import { hashKey, type QueryKey } from '@tanstack/react-query';
import { useLayoutEffect, useState } from 'react';
import { useStore } from '../Store';
import { Autosaver, type AutosaverOptions, type AutosaveState } from './Autosaver';
import type { Saved } from './Draft';
import { announceRestored, KeptText } from './keptText';
import { findDraft, holdDraft } from './unsavedWork';

export interface AutosaveOptions<Values> extends AutosaverOptions<Values> {
  /** Names what is edited. Unsaved text outlives its component and the tab, and is found again by this. */
  key: QueryKey;
  /** What the server holds, as last read. Newer revisions merge into the draft. */
  saved: Saved<Values>;
}

export type Autosave<Values extends object> = AutosaveState<Values> &
  Pick<Autosaver<Values>, 'edit' | 'resolve' | 'flush'>;

/**
 * Keeps a draft and saves its changed fields by itself. Any number can be on a screen:
 * `SaveIndicator`, actions and the guard against leaving cover them all.
 *
 * @example
 * const draft = useAutosave({ key: ['note', id], saved: { values: { text }, revision }, save, reload });
 * <TextInput label="Note" value={draft.values.text} onChange={(text) => draft.edit({ text })} />
 */
export function useAutosave<Values extends object>({
  key,
  saved,
  ...options
}: AutosaveOptions<Values>): Autosave<Values> {
  const id = hashKey(key);
  const open = (): { id: string; saver: Autosaver<Values> } => ({
    id,
    saver: (findDraft(id) as Autosaver<Values> | undefined) ?? new Autosaver(saved, options),
  });
  const [opened, setOpened] = useState(open);
  if (opened.id !== id) setOpened(open());
  const { saver } = opened;

  useLayoutEffect(() => holdDraft(opened.id, opened.saver), [opened]);
  useLayoutEffect(() => {
    saver.options = options;
    saver.receive(saved);
  });
  useLayoutEffect(() => {
    if (opened.saver.keepIn(new KeptText(opened.id))) announceRestored();
  }, [opened]);

  return { ...useStore(saver.state), edit: saver.edit, resolve: saver.resolve, flush: saver.flush };
}
