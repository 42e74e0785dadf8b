import { localeName } from '@waystation/translation';
import { confirmLeaving, publishStatusLabels, SelectInput } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { localeSearch } from '../paths';
import styles from './details.module.css';
import type { VariationProps } from './VariationDetails';

const mostButtons = 6;

export function LocaleSwitcher({
  page: { variations },
  variation: shown,
}: VariationProps): ReactNode {
  const navigate = useNavigate();
  if (variations.length === 1) return null;

  async function show(locale: string): Promise<void> {
    // The guard against leaving watches the path, and this changes only the query.
    if (locale !== shown.locale && (await confirmLeaving())) await navigate(localeSearch(locale));
  }

  if (variations.length > mostButtons) {
    return (
      <SelectInput
        label="Locale"
        value={shown.locale}
        onChange={(locale) => locale && void show(locale)}
        options={variations.map(({ locale, status }) => ({
          value: locale,
          label: localeName(locale),
          description: publishStatusLabels[status],
        }))}
      />
    );
  }

  return (
    <div role="group" aria-label="Locale" className={styles.locales}>
      {variations.map(({ locale, status }) => (
        <button
          key={locale}
          type="button"
          aria-pressed={locale === shown.locale}
          onClick={() => void show(locale)}
        >
          {localeName(locale)} <small data-status={status}>{publishStatusLabels[status]}</small>
        </button>
      ))}
    </div>
  );
}
