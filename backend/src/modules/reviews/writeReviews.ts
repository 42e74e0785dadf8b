import { reviewSchema } from '@waystation/review-rules';
import { audit, defineOperation, isSelected, isUuid, mergeEdits } from 'waystation';
import { moveToBin, selectionSchema, WaystationError, type Selection } from 'waystation';
import { matchesFilter, type Review, type ReviewFilter } from './readReviews';

interface ReviewValues {
  title: string;
  description: string;
  rating?: number | null;
}

function reviewNotFound(): WaystationError {
  return new WaystationError('NOT_FOUND', 'This review does not exist. It may have been deleted.');
}

export const createReview = defineOperation({
  permission: 'reviews.edit',
  schema: reviewSchema,
  async run(context, values: ReviewValues & { id?: string }): Promise<Review> {
    const review = await context.db
      .insertInto('reviews')
      .values({ ...values, createdBy: context.actor.name, updatedBy: context.actor.name })
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(context, { action: 'reviews.create', subjectId: review.id });
    return review;
  },
});

export const updateReview = defineOperation({
  permission: 'reviews.edit',
  schema: reviewSchema.partial(),
  async run(
    context,
    { id, baseRevision, ...edits }: Partial<ReviewValues> & { id: string; baseRevision: number },
  ): Promise<Review> {
    const { db, actor } = context;
    const current =
      isUuid(id) &&
      (await db
        .selectFrom('reviews')
        .selectAll()
        .where('id', '=', id)
        .forUpdate()
        .executeTakeFirst());
    if (!current) throw reviewNotFound();
    const changes = mergeEdits(current, edits, baseRevision);
    const fields = Object.keys(changes);
    if (fields.length === 0) return current;

    await audit(context, { action: 'reviews.update', subjectId: id, details: { fields } });
    return db
      .updateTable('reviews')
      .set({ ...changes, updatedBy: actor.name })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
  },
});

/** Returns how many were deleted. */
export const deleteReviews = defineOperation({
  permission: 'reviews.edit',
  schema: selectionSchema,
  async run(context, selection: Selection<ReviewFilter>): Promise<number> {
    const deleted = await context.db
      .deleteFrom('reviews')
      .where(isSelected('id', selection, matchesFilter))
      .returningAll()
      .execute();
    const deletions = deleted.map((review) => ({
      id: review.id,
      title: review.title,
      remains: review,
    }));
    await moveToBin(context, 'review', deletions);
    await audit(
      context,
      deleted.map(({ id, title }) => ({
        action: 'reviews.delete',
        subjectId: id,
        details: { title },
      })),
    );
    return deleted.length;
  },
});

export const deleteReview = defineOperation({
  permission: 'reviews.edit',
  async run(context, id: string) {
    if ((await deleteReviews(context, { ids: [id] })) === 0) throw reviewNotFound();
  },
});
