import { localeName } from '@waystation/translation';
import { invalidField } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { publishablePages } from '../pages/publishablePages';
import { storeMarks } from '../pages/variationMarks';
import { endCheckOuts } from '../workflow/exclusiveEditing';
import { unpublish } from '../workflow/publishing';
import { isOfSubjects } from '../workflow/subject';
import { forgetUpdates } from './planUpdates';
import { auditVariations, lockForEditing, type VariationKey } from './variation';

/** Takes a variation offline and out of every workflow. Its text and its versions stay, for its return. */
export const deleteVariation = defineOperation({
  permission: 'pages.edit',
  async run(context, key: VariationKey) {
    const { db } = context;
    const { page, subjectId, locale, exists } = await lockForEditing(context, key);
    if (!exists) throw invalidField('locale', `${localeName(locale)} has not been created.`);
    const subjects = [{ subjectId, locale }];
    if (page.live.has(locale)) await unpublish(context, publishablePages, subjects);
    await endCheckOuts(db, subjects);
    await db.deleteFrom('schedules').where(isOfSubjects('schedules', subjects)).execute();
    await db
      .updateTable('submissions')
      .set({ isOpen: false })
      .where(isOfSubjects('submissions', subjects))
      .execute();
    await storeMarks(db, ['isDeleted', 'heldVersionId'], [{ subjectId, locale, isDeleted: true }]);
    await forgetUpdates(db, subjects);
    await auditVariations(context, 'delete', subjects);
  },
});
