import type { Field, FieldValues, Problem } from '@waystation/content';
import {
  ContentFields,
  fieldPartsShape,
  fromFieldParts,
  toFieldParts,
  useCanEdit,
} from '@waystation/portal';
import { localeDirection, localeName } from '@waystation/translation';
import {
  AutosaveForm,
  Muted,
  RequestError,
  Section,
  useAutosave,
  type Saved,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { subjectOf } from '../details/subjectOf';
import type { VariationProps } from '../details/VariationDetails';
import { refreshPage } from '../pageCache';
import { pageQuery, type Variation } from '../pageQuery';
import { updateLocaleValues } from '../pagesApi';

interface LocaleValuesEditorProps extends VariationProps {
  fields: readonly Field[];
  problems: readonly Problem[];
}

/** The localizable fields that are not text, which a linked variation may set for itself. */
export function LocaleValuesEditor({
  page,
  variation,
  fields,
  problems,
}: LocaleValuesEditorProps): ReactNode {
  const { id } = page;
  const { locale } = variation;

  function toSaved(stored: Variation['localeValues'] | undefined): Saved<FieldValues> {
    if (!stored) throw new RequestError('NOT_FOUND', 'This page has been deleted.');
    return {
      values: toFieldParts(fields, stored.fields as FieldValues),
      revision: stored.revision,
    };
  }

  const autosave = useAutosave({
    key: ['pages', id, locale, 'values'],
    saved: toSaved(variation.localeValues),
    schema: object(fieldPartsShape(fields)),
    async save(changes, baseRevision) {
      const stored = await updateLocaleValues({
        id,
        locale,
        baseRevision,
        fields: fromFieldParts(changes),
      });
      await refreshPage(id);
      return toSaved(stored);
    },
    async reload() {
      const stored = await pageQuery(id).queryFn();
      return toSaved(stored?.variations.find((one) => one.locale === locale)?.localeValues);
    },
  });

  return (
    <Section title={`Values for ${localeName(locale)}`}>
      <Muted>A field that you leave empty has the {localeName(page.sourceLocale)} value.</Muted>
      <AutosaveForm
        autosave={autosave}
        isReadOnly={!useCanEdit(subjectOf(page, variation), 'pages.edit')}
      >
        <ContentFields
          fields={fields.map((field) => ({ ...field, isRequired: false, panel: '' }))}
          problems={problems}
          lang={locale}
          dir={localeDirection(locale)}
        />
      </AutosaveForm>
    </Section>
  );
}
