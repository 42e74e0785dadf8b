import { listArgs, listType, selectionInput, type SchemaBuilder } from 'waystation';
import { findReview, listReviews, reviewSortKeys, type Review } from './readReviews';
import { createReview, deleteReview, deleteReviews, updateReview } from './writeReviews';

export function addReviewSchema(builder: SchemaBuilder): void {
  const review = builder.objectRef<Review>('Review').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      title: t.exposeString('title'),
      description: t.exposeString('description'),
      rating: t.exposeInt('rating', { nullable: true }),
      revision: t.exposeInt('revision'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      createdBy: t.exposeString('createdBy'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
    }),
  });
  const filter = builder.inputType('ReviewFilter', {
    fields: (t) => ({
      search: t.string(),
      minRating: t.int(),
      maxRating: t.int(),
      rated: t.boolean(),
    }),
  });
  const createInput = builder.inputType('CreateReviewInput', {
    fields: (t) => ({
      title: t.string({ required: true }),
      description: t.string({ required: true }),
      rating: t.int(),
    }),
  });
  const updateInput = builder.inputType('UpdateReviewInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({
        required: true,
        description: 'Fails with CONFLICT when a field given here has changed since that revision.',
      }),
      title: t.string(),
      description: t.string(),
      rating: t.int({ description: 'Null takes the rating away.' }),
    }),
  });
  const list = listType(builder, review);
  const selection = selectionInput(builder, 'Review', filter);

  builder.queryFields((t) => ({
    reviews: t.field({
      type: list,
      args: listArgs(builder, 'Review', filter, reviewSortKeys),
      resolve: (_root, args, context) => listReviews(context, args),
    }),
    review: t.field({
      type: review,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findReview(context, id),
    }),
  }));

  builder.mutationFields((t) => ({
    createReview: t.field({
      type: review,
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createReview(context, input),
    }),
    updateReview: t.field({
      type: review,
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input: { title, description, ...input } }, context) =>
        updateReview(context, {
          ...input,
          title: title ?? undefined,
          description: description ?? undefined,
        }),
    }),
    deleteReview: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteReview(context, id).then(() => true),
    }),
    deleteReviews: t.int({
      description: 'Returns how many were deleted.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => deleteReviews(context, selection),
    }),
  }));
}
