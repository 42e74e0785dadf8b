import { reviewSchema } from '@waystation/review-rules';
import { Create } from '@waystation/ui';
import type { ReactNode } from 'react';
import { paths, reviewPath } from './paths';
import { ReviewFields } from './ReviewFields';
import { createReview } from './reviewsApi';

export function ReviewCreate(): ReactNode {
  return (
    <Create
      title="New review"
      submitLabel="Create review"
      initialValues={{ title: '', description: '', rating: null }}
      schema={reviewSchema}
      create={createReview}
      redirectTo={({ id }) => reviewPath(id)}
      cancelHref={paths.explorer}
    >
      <ReviewFields autoFocus />
    </Create>
  );
}
