import {
  DetailsPanels,
  useLocalizationPath,
  usePermission,
  usePresence,
  useRouteParam,
} from '@waystation/portal';
import { reviewSchema } from '@waystation/review-rules';
import { Details, RelativeTime } from '@waystation/ui';
import { Languages, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths } from './paths';
import { ReviewFields } from './ReviewFields';
import { deleteReviews, reviewQuery, updateReview } from './reviewsApi';

export function ReviewDetails(): ReactNode {
  const id = useRouteParam('reviewId');
  const canEdit = usePermission('reviews.edit');
  const localizations = useLocalizationPath()('review', id);
  usePresence({ topic: 'reviews', id });

  return (
    <Details
      noun="review"
      query={reviewQuery(id)}
      title={(review) => review.title}
      values={({ title, description, rating }) => ({ title, description, rating })}
      schema={reviewSchema}
      save={(changes, baseRevision) => updateReview({ id, baseRevision, ...changes })}
      isReadOnly={!canEdit}
      actions={(review) => [
        localizations && { label: 'Localizations', icon: <Languages />, href: localizations },
        canEdit && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete “${review.title}”?`,
            message: 'It can be restored from the recycle bin.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteReviews({ ids: [id] }),
          unsavedWork: 'discard',
          doneMessage: 'Review deleted',
          redirectTo: paths.explorer,
        },
      ]}
      aside={() => <DetailsPanels entityType="review" entityId={id} />}
      facts={(review) => [
        { label: 'Changed', value: <RelativeTime value={review.updatedAt} /> },
        { label: 'Changed by', value: review.updatedBy },
        { label: 'Created', value: <RelativeTime value={review.createdAt} /> },
        { label: 'Created by', value: review.createdBy },
      ]}
    >
      <ReviewFields />
    </Details>
  );
}
