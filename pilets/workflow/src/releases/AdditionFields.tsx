import { useLocaleOptions } from '@waystation/portal';
import { RadioGroupField, SelectField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { addToRelease } from './releasesApi';
import type { Item } from './reviewApi';

export interface Addition {
  /** A tag, `every`, or null for the source of each. */
  locale: string | null;
  step: Item['step'];
}

const everyLocale = { value: 'every', label: 'Every locale that has text' };

const steps = [
  { value: 'PUBLISH', label: 'Publish the draft' },
  { value: 'UNPUBLISH', label: 'Unpublish' },
];

export function add(
  releaseId: string,
  type: string,
  ids: readonly string[],
  { locale, step }: Addition,
): Promise<void> {
  const allLocales = locale === everyLocale.value;
  const subjects = ids.map((id) => ({ type, id, locale: allLocales ? null : locale }));
  return addToRelease({ id: releaseId, subjects, step, allLocales });
}

export function AdditionFields({ type }: { type: string }): ReactNode {
  const active = useLocaleOptions();
  return (
    <>
      {type === 'page' && active.length > 1 && (
        <SelectField
          name="locale"
          label="Locale"
          noneLabel="The source locale"
          options={[everyLocale, ...active]}
        />
      )}
      {type !== 'navigation' && (
        <RadioGroupField name="step" label="When the release goes live" options={steps} />
      )}
    </>
  );
}
