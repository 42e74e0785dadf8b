import { reviewSchema } from '@waystation/review-rules';
import { atLine, defineBundleKind, isUuid } from 'waystation';
import { string } from 'yup';
import { findReview } from './readReviews';
import { createReview, updateReview } from './writeReviews';

export const reviewLines = defineBundleKind({
  kind: 'review',
  schema: reviewSchema.shape({
    id: string()
      .defined()
      .test('uuid', 'It must be a UUID.', (id) => isUuid(id ?? '')),
  }),
  identify: ({ id }) => id.toLowerCase(),
  export: ({ db }) =>
    db
      .selectFrom('reviews')
      .select(['id', 'title', 'description', 'rating'])
      .orderBy('id')
      .execute(),
  async import(context, lines) {
    for (const line of lines) {
      const { id, title, description, rating } = line;
      const values = { id, title, description, rating };
      const stored = await findReview(context, id);
      await atLine(line, () =>
        stored
          ? updateReview(context, { ...values, baseRevision: stored.revision })
          : createReview(context, values),
      );
    }
  },
});
