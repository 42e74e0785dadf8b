import { audit, eraseTranslations, type Recyclable } from 'waystation';
import type { Review } from './readReviews';

/** The row comes back under its old id, and the localization service then has its translations again. */
export const recyclableReviews: Recyclable = {
  type: 'review',
  title: 'Review',
  permission: 'reviews.edit',
  async restore(context, { id, remains }) {
    await context.db
      .insertInto('reviews')
      .values(remains as Review)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await audit(context, { action: 'reviews.restore', subjectId: id });
  },
  erase: (context, ids) => eraseTranslations(context, 'review', ids),
};
