import { pageDescriptionSchema, pageTitleSchema } from '@waystation/content';
import { searchPages, usePermission } from '@waystation/portal';
import { localeDirection, localeName } from '@waystation/translation';
import {
  AutosaveForm,
  Notice,
  RequestError,
  RichTextField,
  TextAreaField,
  TextField,
  useAutosave,
  type Saved,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { rememberDraft } from '../pageCache';
import { pageQuery, type Draft } from '../pageQuery';
import { updatePageDraft } from '../pagesApi';
import { TranslationLink } from './TranslationLink';
import type { VariationProps } from './VariationDetails';

type PageText = Pick<Draft, 'title' | 'description' | 'body'>;

const schema = object({ title: pageTitleSchema, description: pageDescriptionSchema });

function toSaved({ title, description, body, revision }: Draft): Saved<PageText> {
  return { values: { title, description, body }, revision };
}

/** The text of the source or of a detached variation, which saves by itself. */
export function DraftEditor({
  page,
  variation,
  draft,
}: VariationProps & { draft: Draft }): ReactNode {
  const { id } = page;
  const { locale } = variation;
  const canEdit = usePermission('pages.edit');
  const language = { lang: locale, dir: localeDirection(locale) };

  async function remember(answer?: Draft | null): Promise<Saved<PageText>> {
    if (!answer) throw new RequestError('NOT_FOUND', 'This page has been deleted.');
    await rememberDraft(id, locale, answer);
    return toSaved(answer);
  }

  const autosave = useAutosave({
    key: ['pages', id, locale],
    saved: toSaved(draft),
    schema,
    save: (changes, baseRevision) =>
      updatePageDraft({ id, locale, baseRevision, ...changes }).then(remember),
    async reload() {
      const stored = await pageQuery(id).queryFn();
      return remember(stored?.variations.find((one) => one.locale === locale)?.draft);
    },
  });

  return (
    <AutosaveForm autosave={autosave} isReadOnly={!canEdit}>
      {variation.kind === 'DETACHED' && (
        <Notice
          tone="neutral"
          action={
            <TranslationLink page={page} variation={variation}>
              Review
            </TranslationLink>
          }
        >
          {localeName(locale)} has text of its own, which does not follow the{' '}
          {localeName(page.sourceLocale)} source.
        </Notice>
      )}
      <TextField name="title" label="Title" isRequired {...language} />
      <TextAreaField
        name="description"
        label="Description"
        help="A sentence or two for search results and link previews."
        rows={2}
        {...language}
      />
      <RichTextField name="body" label="Body" searchPages={searchPages} {...language} />
    </AutosaveForm>
  );
}
