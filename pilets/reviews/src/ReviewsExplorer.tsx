import { EntityExplorer, usePermission } from '@waystation/portal';
import { Muted, RelativeTime } from '@waystation/ui';
import { Plus, Star, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, reviewPath } from './paths';
import { deleteReviews, listReviews, type ReviewFilter } from './reviewsApi';

const ratings: { value: string; label: string; filter: ReviewFilter }[] = [
  { value: 'high', label: '80 to 100', filter: { minRating: 80 } },
  { value: 'middle', label: '50 to 79', filter: { minRating: 50, maxRating: 79 } },
  { value: 'low', label: 'Below 50', filter: { maxRating: 49 } },
  { value: 'none', label: 'Not rated', filter: { rated: false } },
];

export function ReviewsExplorer(): ReactNode {
  const canEdit = usePermission('reviews.edit');
  return (
    <EntityExplorer
      entityType="review"
      title="Reviews"
      noun={{ one: 'review', other: 'reviews' }}
      queryKey={['reviews']}
      load={listReviews}
      filters={[{ name: 'rating', label: 'Rating', options: ratings }]}
      toFilter={({ search, rating }): ReviewFilter => ({
        search,
        ...ratings.find(({ value }) => value === rating)?.filter,
      })}
      defaultSort={{ by: 'UPDATED_AT', direction: 'DESC' }}
      rowHref={({ id }) => reviewPath(id)}
      columns={[
        { header: 'Title', width: '3fr', sortBy: 'TITLE', cell: ({ title }) => <bdi>{title}</bdi> },
        {
          header: 'Rating',
          width: 112,
          sortBy: 'RATING',
          firstDirection: 'DESC',
          cell: ({ rating }) => rating ?? <Muted>Not rated</Muted>,
        },
        {
          header: 'Changed',
          width: 160,
          sortBy: 'UPDATED_AT',
          firstDirection: 'DESC',
          cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
        },
        { header: 'Changed by', cell: ({ updatedBy }) => updatedBy },
      ]}
      actions={[
        canEdit && { label: 'New review', icon: <Plus />, href: paths.create, isPrimary: true },
      ]}
      bulkActions={[
        canEdit && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: (amount) => ({
            title: `Delete ${amount}?`,
            message: 'They can be restored from the recycle bin.',
            confirmLabel: 'Delete',
            tone: 'danger',
          }),
          onAction: deleteReviews,
          doneMessage: (amount) => `Deleted ${amount}`,
        },
      ]}
      empty={{ icon: <Star />, children: 'Reviews show here once someone has written one.' }}
    />
  );
}
