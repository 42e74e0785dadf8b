import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { CheckboxGroupField, SelectField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { array, string } from 'yup';

export interface LocaleValues {
  locales: string[];
  defaultLocale: string;
}

export const localeRules = {
  locales: array().min(1, 'Choose at least one locale.'),
  defaultLocale: string().test(
    'chosen',
    'Choose one of the site’s locales.',
    (tag = '', { parent }) => (parent as LocaleValues).locales.includes(tag),
  ),
};

/** The API's form of both fields. */
export function defaultFirst({ locales, defaultLocale }: LocaleValues): string[] {
  return [...new Set([defaultLocale, ...locales])];
}

export function LocaleFields(): ReactNode {
  const { values, initialValues } = useFormikContext<LocaleValues>();
  const { data: known = [] } = useQuery(localesQuery);
  const active = known.filter(({ isActive }) => isActive).map(({ tag }) => tag);
  const options = [...new Set([...initialValues.locales, ...active])].map((tag) => ({
    value: tag,
    label: localeName(tag),
  }));

  return (
    <>
      <CheckboxGroupField
        name="locales"
        label="Locales"
        help="More can be added under Settings → Locales."
        options={options}
      />
      <SelectField
        name="defaultLocale"
        label="Default locale"
        help="Its addresses have no prefix. The others start with theirs, such as /de."
        options={options.map((option) => ({
          ...option,
          isDisabled: !values.locales.includes(option.value),
        }))}
      />
    </>
  );
}
