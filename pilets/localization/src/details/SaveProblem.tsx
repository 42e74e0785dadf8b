import { ConflictNotice, SaveFailure } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Field } from './detailsApi';
import { FieldText } from './FieldText';
import type { TranslationDraft } from './useTranslation';
import { useWorkbench } from './Workbench';

/** Says why a row's text is not saved, and offers the way on. */
export function SaveProblem({
  field,
  draft,
}: {
  field: Field;
  draft: TranslationDraft;
}): ReactNode {
  const { translation } = useWorkbench();
  const side = (value: string): ReactNode => (
    <FieldText type={field.definition.uiFieldType} value={value} language={translation} />
  );

  if (draft.conflicts.text !== undefined) {
    return (
      <ConflictNotice
        mine={side(draft.values.text)}
        theirs={side(draft.conflicts.text)}
        onResolve={(chosen) => draft.resolve('text', chosen)}
      />
    );
  }
  const reason = draft.failure ?? draft.errors.text;
  return reason && <SaveFailure reason={reason} onRetry={draft.flush} />;
}
