import {
  orderPart,
  pageDescriptionSchema,
  pageTitleSchema,
  partsOfKind,
  toParts,
  type PageContent,
  type PageParts,
} from '@waystation/content';
import { fieldPartsShape } from '@waystation/portal';
import { RequestError, useAutosave, type Autosave, type Saved } from '@waystation/ui';
import { useEffect, useMemo } from 'react';
import { object } from 'yup';
import { rememberDraft } from '../pageCache';
import type { EditorModel } from '../pageModel';
import { pageQuery, type Draft } from '../pageQuery';
import { updatePageDraft } from '../pagesApi';
import { toDraftInput } from './draftInput';

function toSaved({ content, revision }: Draft): Saved<PageParts> {
  return { values: toParts(content as PageContent), revision };
}

/** The source or a detached variation, as parts that save by themselves. */
export function useDraft(
  id: string,
  locale: string,
  draft: Draft,
  { fields }: EditorModel,
): Autosave<PageParts> {
  async function remember(answer?: Draft | null): Promise<Saved<PageParts>> {
    if (!answer) throw new RequestError('NOT_FOUND', 'This page has been deleted.');
    await rememberDraft(id, locale, answer);
    return toSaved(answer);
  }

  const autosave = useAutosave({
    key: ['pages', id, locale],
    saved: useMemo(() => toSaved(draft), [draft]),
    schema: useMemo(
      () =>
        object({
          title: pageTitleSchema,
          description: pageDescriptionSchema,
          ...fieldPartsShape(fields),
        }),
      [fields],
    ),
    save: (changes, baseRevision) =>
      updatePageDraft({ id, locale, baseRevision, ...toDraftInput(changes) }).then(remember),
    async reload() {
      const stored = await pageQuery(id).queryFn();
      return remember(stored?.variations.find((one) => one.locale === locale)?.draft);
    },
  });

  const { conflicts, resolve } = autosave;
  useEffect(() => {
    // An order only sorts, so keeping ours loses none of their blocks.
    for (const [slot] of partsOfKind(conflicts, 'order')) resolve(orderPart(slot), 'mine');
  }, [conflicts, resolve]);

  return autosave;
}
