import { confirm, useAutosave, type Autosave, type Saved } from '@waystation/ui';
import { useEffect, useRef } from 'react';
import {
  localizeFields,
  reloadField,
  reviewFields,
  type Field,
  type Translation,
  type Verdict,
} from './detailsApi';
import { useWorkbench } from './Workbench';

interface Values {
  text: string;
}

export interface TranslationDraft extends Autosave<Values> {
  write: (text: string) => void;
  /** Asks first, unless the present text is empty or one of `spare`. */
  replace: (text: string, spare?: readonly string[]) => Promise<void>;
  /** Saves what was typed, then gives a state to the text that the person has before them. */
  review: (verdict: Verdict) => Promise<void>;
}

function toSaved({ fieldValue, revision }: Translation): Saved<Values> {
  return { values: { text: fieldValue ?? '' }, revision };
}

/** One field's draft, which saves by itself. */
export function useTranslation(field: Field): TranslationDraft {
  const { target, keep, unsavedTexts } = useWorkbench();
  const { fieldName, sourceValue } = field;
  // The source may change between a key press and its save, and the text must then be outdated.
  const typedAgainst = useRef<Field>(undefined);
  const lastSaved = useRef<Translation>(undefined);

  const draft = useAutosave<Values>({
    key: ['localization', target, fieldName],
    saved: toSaved(field),
    async save({ text = '' }, baseRevision) {
      const seen = (typedAgainst.current ?? field).sourceValue;
      const [answer = field] = await localizeFields(target, [
        { fieldName, fieldValue: text, baseRevision, sourceValue: seen },
      ]);
      lastSaved.current = answer;
      return toSaved(answer);
    },
    reload: () => reloadField(target, fieldName).then(toSaved),
  });
  const { text } = draft.values;
  const unsaved = draft.status === 'saved' ? undefined : text;

  useEffect(() => {
    if (unsaved === undefined) return undefined;
    unsavedTexts.set({ ...unsavedTexts.get(), [fieldName]: unsaved });
    return () => {
      const others = Object.entries(unsavedTexts.get()).filter(([name]) => name !== fieldName);
      unsavedTexts.set(Object.fromEntries(others));
    };
  }, [unsavedTexts, fieldName, unsaved]);

  function write(text: string): void {
    if (!typedAgainst.current) keep(field);
    typedAgainst.current = field;
    draft.edit({ text });
  }

  async function replace(next: string, spare: readonly string[] = []): Promise<void> {
    if (next === text) return;
    const mayReplace =
      text.trim() === '' ||
      [sourceValue, ...spare].includes(text) ||
      (await confirm({
        title: `Replace the translation${next === sourceValue ? ' with the source' : ''}?`,
        message: `The present text of “${field.definition.title}” will be lost.`,
        confirmLabel: 'Replace',
        tone: 'danger',
      }));
    if (mayReplace) write(next);
  }

  async function review(verdict: Verdict): Promise<void> {
    if (!(await draft.flush())) throw new Error('The text is not saved yet.');
    // Of the revisions after the one on screen, only the person's own counts as seen.
    const own = lastSaved.current;
    const seen = own && own.revision > field.revision ? { ...own, sourceValue } : field;
    await reviewFields(target, [seen], verdict);
  }

  return { ...draft, write, replace, review };
}
