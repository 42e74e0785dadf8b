import { workflowLabelOf } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { confirmLeaving, publishStatusLabels, SelectInput } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { localeSearch } from '../paths';
import { absenceOf } from '../variations/absenceOf';
import styles from './details.module.css';
import type { VariationProps } from './VariationDetails';

const mostButtons = 6;

export function LocaleSwitcher({
  page: { variations, workflowFlags },
  variation: shown,
}: VariationProps): ReactNode {
  const navigate = useNavigate();
  if (variations.length === 1) return null;

  function stateOf(variation: VariationProps['variation']): string {
    const { locale, status, pendingUpdate } = variation;
    const step = workflowLabelOf(workflowFlags.filter((flag) => flag.locale === locale));
    return [
      absenceOf(variation) ?? publishStatusLabels[status],
      step,
      pendingUpdate?.heldVersion && 'To update',
    ]
      .filter(Boolean)
      .join(' · ');
  }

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
        options={variations.map((variation) => ({
          value: variation.locale,
          label: localeName(variation.locale),
          description: stateOf(variation),
        }))}
      />
    );
  }

  return (
    <div role="group" aria-label="Locale" className={styles.locales}>
      {variations.map((variation) => (
        <button
          key={variation.locale}
          type="button"
          aria-pressed={variation.locale === shown.locale}
          onClick={() => void show(variation.locale)}
        >
          {localeName(variation.locale)}{' '}
          <small data-status={variation.status}>{stateOf(variation)}</small>
        </button>
      ))}
    </div>
  );
}
