import { approvedTexts, toField, type DataSource } from 'waystation';

const maxLimit = 50;

/** The best rated, for an element of the design. */
export const topReviews: DataSource = {
  name: 'top-reviews',
  settings: [
    toField({
      key: 'limit',
      label: 'How many',
      type: 'number',
      settings: { min: 1, max: maxLimit },
    }),
  ],
  async load({ db, locales, settings }) {
    const reviews = await db
      .selectFrom('reviews')
      .select(['id', 'title', 'description', 'rating'])
      .where('rating', 'is not', null)
      .orderBy('rating', 'desc')
      .orderBy('title')
      .limit(Math.max(1, Math.min(Math.trunc(Number(settings.limit)) || 3, maxLimit)))
      .execute();
    const texts = await approvedTexts(
      db,
      'review',
      reviews.map(({ id }) => id),
      locales,
    );
    return reviews.map(({ id, ...review }) => ({ ...review, ...texts.get(id) }));
  },
};
