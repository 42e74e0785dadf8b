import { useQuery } from '@tanstack/react-query';
import { useLocaleOptions } from '@waystation/portal';
import { usePreference, type Option } from '@waystation/ui';
import { localizationQuery, type Field } from './detailsApi';
import type { Workbench } from './Workbench';

interface ReferenceChoice {
  locale: string | undefined;
  options: Option[];
  choose: (locale: string | null) => void;
}

/** A further locale to read beside the source. The choice stays from one entity to the next. */
export function useReferenceChoice({
  source,
  translation,
  isDetached,
}: Workbench): ReferenceChoice {
  const [wanted, choose] = usePreference('localization.reference');
  const options = useLocaleOptions().filter(
    ({ value }) => !isDetached && value !== source.lang && value !== translation.lang,
  );
  return { locale: options.find(({ value }) => value === wanted)?.value, options, choose };
}

/** The chosen locale's fields, by name. */
export function useReference(workbench: Workbench): {
  locale?: string;
  fields: ReadonlyMap<string, Field>;
} {
  const { locale } = useReferenceChoice(workbench);
  const { data } = useQuery({
    ...localizationQuery({ ...workbench.target, locale: locale ?? '' }),
    enabled: Boolean(locale),
  });
  return { locale, fields: new Map(data?.fields.map((field) => [field.fieldName, field])) };
}
