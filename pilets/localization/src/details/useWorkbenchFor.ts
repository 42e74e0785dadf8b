import { useQuery } from '@tanstack/react-query';
import { usePermissionOn } from '@waystation/portal';
import { Glossary } from '@waystation/translation';
import { Store } from '@waystation/ui';
import { useMemo, useState, type RefObject } from 'react';
import { glossaryQuery } from '../glossary/glossaryApi';
import type { Field, Localization, Target } from './detailsApi';
import { useFocusMoves } from './useFocusMoves';
import { languageOf, type CurrentRow, type Workbench } from './Workbench';

interface Surroundings extends Pick<Workbench, 'keep' | 'showComments'> {
  list: RefObject<Element | null>;
  rows: readonly Field[];
}

export function useWorkbenchFor(
  target: Target,
  { entity: { sourceLocale }, languageTag: locale, isDetached }: Localization,
  { list, rows, keep, showComments }: Surroundings,
): Workbench {
  const item = { id: target.input.entityId, locale };
  const canTranslate = usePermissionOn(item, 'localization.translate');
  const canApprove = usePermissionOn(item, 'localization.translate', 'localization.approve');
  const move = useFocusMoves(list, rows, canApprove);
  const { data: terms } = useQuery(glossaryQuery({ sourceLocale, locale }));
  const [stores] = useState(() => ({
    current: new Store<CurrentRow | undefined>(undefined),
    unsavedTexts: new Store<Readonly<Record<string, string>>>({}),
  }));

  return useMemo(
    () => ({
      ...{ target, isDetached, canTranslate, canApprove, keep, move, showComments, ...stores },
      source: languageOf(sourceLocale),
      translation: languageOf(locale),
      glossary: new Glossary(terms ?? [], sourceLocale),
    }),
    [
      target,
      sourceLocale,
      locale,
      isDetached,
      canTranslate,
      canApprove,
      terms,
      stores,
      keep,
      move,
      showComments,
    ],
  );
}
