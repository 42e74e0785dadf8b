import { useLocaleOptions } from '@waystation/portal';
import { localeDirection } from '@waystation/translation';
import {
  CheckboxField,
  FormDialog,
  SelectField,
  TextAreaField,
  TextField,
  type Option,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { saveTerm, type Term } from './glossaryApi';

interface Values extends Pick<Term, 'text' | 'locale' | 'description' | 'isCaseSensitive'> {
  isName: boolean;
  translations: Record<string, string>;
}

const schema = object({
  text: string()
    .trim()
    .required('Enter the term.')
    .max(200, 'A term can have at most 200 characters.'),
});

function TermFields({ locales }: { locales: readonly Option[] }): ReactNode {
  const { values } = useFormikContext<Values>();
  const others = values.isName ? [] : locales.filter(({ value }) => value !== values.locale);
  return (
    <>
      <TextField name="text" label="Term" lang={values.locale} isRequired autoFocus />
      <SelectField name="locale" label="Language" options={locales} />
      <TextAreaField name="description" label="Note for translators" rows={2} />
      <CheckboxField name="isCaseSensitive" label="Only in this letter case" />
      <CheckboxField name="isName" label="Do not translate" />
      {others.map(({ value, label }) => (
        <TextField
          key={value}
          name={`translations.${value}`}
          label={label}
          lang={value}
          dir={localeDirection(value)}
        />
      ))}
    </>
  );
}

/** Without an `id`, `term` is what a new one starts with. */
export function TermDialog({
  term,
  onClose,
}: {
  term: Partial<Term>;
  onClose: () => void;
}): ReactNode {
  const locales = useLocaleOptions();
  const stored = new Map(term.translations?.map(({ locale, text }) => [locale, text]));
  const initialValues: Values = {
    text: term.text ?? '',
    locale: term.locale ?? locales[0]?.value ?? '',
    description: term.description ?? '',
    isCaseSensitive: term.isCaseSensitive ?? false,
    isName: term.isTranslatable === false,
    translations: Object.fromEntries(locales.map(({ value }) => [value, stored.get(value) ?? ''])),
  };

  /** Sends only what was changed, so that it undoes nobody else's edit. */
  function save({ isName, translations, ...values }: Values): Promise<void> {
    const changed = Object.entries(values).filter(
      ([name, value]) => !term.id || value !== term[name as keyof Term],
    );
    return saveTerm({
      ...Object.fromEntries(changed),
      id: term.id,
      isTranslatable: isName === initialValues.isName ? undefined : !isName,
      translations: Object.entries(translations)
        .filter(([locale, text]) => text !== (stored.get(locale) ?? ''))
        .map(([locale, text]) => ({ locale, text })),
    });
  }

  if (locales.length === 0) return null;
  return (
    <FormDialog
      title={term.id ? 'Edit term' : 'New term'}
      submitLabel={term.id ? 'Save' : 'Add'}
      {...{ initialValues, schema, onClose }}
      onSubmit={save}
    >
      <TermFields locales={locales} />
    </FormDialog>
  );
}
