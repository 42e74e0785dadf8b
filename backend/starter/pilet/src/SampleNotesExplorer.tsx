import { EntityExplorer, usePermission, type CollectionFilter } from '@waystation/portal';
import { Badge, RelativeTime } from '@waystation/ui';
import { Plus, Puzzle, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { collection } from './collection';
import { detailsPath, paths } from './paths';

const yesOrNo = [
  { value: 'yes', label: 'Yes' },
  { value: 'no', label: 'No' },
];

export function SampleNotesExplorer(): ReactNode {
  const canEdit = usePermission(collection.permissions.edit);
  return (
    <EntityExplorer
      entityType={collection.key}
      title="Sample notes"
      noun={{ one: 'sample note', other: 'sample notes' }}
      queryKey={[collection.topic]}
      load={collection.list}
      filters={[{ name: 'featured', label: 'Featured', options: yesOrNo }]}
      toFilter={({ search, featured }): CollectionFilter => ({
        search,
        fields: featured ? [{ key: 'isFeatured', is: featured === 'yes' }] : [],
      })}
      defaultSort={{ by: 'updatedAt', direction: 'DESC' }}
      rowHref={({ id }) => detailsPath(id)}
      columns={[
        { header: 'Title', width: '3fr', sortBy: 'title', cell: ({ title }) => <bdi>{title}</bdi> },
        { header: 'Featured', cell: ({ values }) => values.isFeatured && <Badge>Featured</Badge> },
        {
          header: 'Changed',
          sortBy: 'updatedAt',
          firstDirection: 'DESC',
          cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
        },
      ]}
      actions={[
        canEdit && {
          label: 'New sample note',
          icon: <Plus />,
          href: paths.create,
          isPrimary: true,
        },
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
          onAction: collection.delete,
          doneMessage: (amount) => `Deleted ${amount}`,
        },
      ]}
      empty={{ icon: <Puzzle />, children: 'They show here once someone has made one.' }}
    />
  );
}
