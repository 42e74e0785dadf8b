import { useQuery } from '@tanstack/react-query';
import { usePreference, type Option } from '@waystation/ui';
import { useLocaleOptions } from '../locales/useLocaleOptions';
import { localizationQuery, type Field } from './detailsApi';
import type { Workbench } from './Workbench';

export interface Reference {
  locale: string | undefined;
  options: Option[];
  choose: (locale: string | null) => void;
  fields: ReadonlyMap<string, Field>;
}

/** A further locale to read beside the source. The choice stays from one entity to the next. */
export function useReference({ target, source, translation, isDetached }: Workbench): Reference {
  const [wanted, choose] = usePreference('localization.reference');
  const options = useLocaleOptions().filter(
    ({ value }) => !isDetached && value !== source.lang && value !== translation.lang,
  );
  const locale = options.find(({ value }) => value === wanted)?.value;
  const { data } = useQuery({
    ...localizationQuery({ ...target, locale: locale ?? '' }),
    enabled: Boolean(locale),
  });
  return {
    locale,
    options,
    choose,
    fields: new Map(data?.fields.map((field) => [field.fieldName, field])),
  };
}
