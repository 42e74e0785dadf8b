import { object, string } from 'yup';
import { audit } from '../../platform/audit';
import { invalidField } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { openLocalization, requireField, type FieldKey } from './openLocalization';

const mostDismissed = 100;

/** Hides a quality warning for everyone, until the field is translated from another source text. */
export const setWarningDismissed = defineOperation({
  permission: 'localization.translate',
  schema: object({ warning: string().max(3000, 'A warning has at most 3,000 characters.') }),
  async run(
    context,
    { warning, isDismissed, ...key }: FieldKey & { warning: string; isDismissed: boolean },
  ): Promise<string[]> {
    const localization = await openLocalization(context, key, { toWrite: true });
    const { translation } = requireField(localization, key.fieldName);
    if (!translation) throw invalidField('fieldName', 'This field has no translation yet.');
    const { sourceId, locale, fieldName } = translation;
    const others = translation.dismissedWarnings.filter((other) => other !== warning);
    const dismissedWarnings = isDismissed ? [...others, warning].slice(-mostDismissed) : others;
    await context.db
      .updateTable('translations')
      .set({ dismissedWarnings })
      .where((row) => row.and({ sourceId, locale, fieldName }))
      .execute();
    await audit(context, {
      action: 'localization.dismiss-warning',
      subjectId: key.input.entityId,
      details: { ...key.input, locale, fieldName, isDismissed },
    });
    return dismissedWarnings;
  },
});
