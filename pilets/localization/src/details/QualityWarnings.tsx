import { qualityWarnings } from '@waystation/translation';
import { ActionButton } from '@waystation/ui';
import { TriangleAlert } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { setWarningDismissed, type Field } from './detailsApi';
import styles from './row.module.css';
import type { TranslationDraft } from './useTranslation';
import { checkSettingOf, useWorkbench } from './Workbench';

/** What looks wrong in a row's text. */
export function QualityWarnings({
  field,
  draft,
}: {
  field: Field;
  draft: TranslationDraft;
}): ReactNode {
  const workbench = useWorkbench();
  const { fieldName, definition, sourceValue, dismissedWarnings } = field;
  const text = useDeferredValue(draft.values.text);
  const found = useMemo(
    () => qualityWarnings({ definition, sourceValue, fieldValue: text }, checkSettingOf(workbench)),
    [definition, sourceValue, text, workbench],
  );
  // Half a sentence lacks its numbers and its full stop. So a warning goes at once, but comes only after a pause.
  const [settled, setSettled] = useState(found);
  if (draft.status !== 'saving' && settled !== found) setSettled(found);
  const warnings = found.filter(
    (warning) => settled.includes(warning) && !dismissedWarnings.includes(warning),
  );
  const dismissed = found.filter((warning) => dismissedWarnings.includes(warning));
  const canDecide = workbench.canTranslate;

  async function decide(these: readonly string[], isDismissed: boolean): Promise<void> {
    for (const warning of these)
      await setWarningDismissed(workbench.target, { fieldName, warning, isDismissed });
  }

  if (warnings.length === 0 && (dismissed.length === 0 || !canDecide)) return null;
  return (
    <ul className={styles.warnings} aria-label="Quality warnings">
      {warnings.map((warning) => (
        <li key={warning}>
          <TriangleAlert />
          <span>{warning}</span>
          {canDecide && (
            <ActionButton
              size="small"
              variant="quiet"
              label="Dismiss"
              onAction={() => decide([warning], true)}
            />
          )}
        </li>
      ))}
      {canDecide && dismissed.length > 0 && (
        <li data-dismissed>
          <span>{dismissed.length} dismissed</span>
          <ActionButton
            size="small"
            variant="quiet"
            label="Show again"
            onAction={() => decide(dismissed, false)}
          />
        </li>
      )}
    </ul>
  );
}
