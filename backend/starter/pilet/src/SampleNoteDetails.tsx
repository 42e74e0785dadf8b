import {
  CollectionFields,
  DetailsPanels,
  useLocalizationPath,
  usePermission,
  usePresence,
  useRouteParam,
} from '@waystation/portal';
import { Details, RelativeTime } from '@waystation/ui';
import { Languages, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { collection } from './collection';
import { paths } from './paths';

export function SampleNoteDetails(): ReactNode {
  const id = useRouteParam('entryId');
  const canEdit = usePermission(collection.permissions.edit);
  const localizations = useLocalizationPath()(collection.key, id);
  usePresence({ topic: collection.topic, id });

  return (
    <Details
      noun="sample note"
      query={collection.query(id)}
      title={(entry) => entry.title}
      values={(entry) => entry.values}
      schema={collection.schema}
      save={(changes, baseRevision) => collection.update(id, changes, baseRevision)}
      isReadOnly={!canEdit}
      actions={(entry) => [
        localizations && { label: 'Localizations', icon: <Languages />, href: localizations },
        canEdit && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete “${entry.title}”?`,
            message: 'It can be restored from the recycle bin.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => collection.delete({ ids: [id] }),
          unsavedWork: 'discard',
          doneMessage: 'Sample note deleted',
          redirectTo: paths.explorer,
        },
      ]}
      aside={() => <DetailsPanels entityType={collection.key} entityId={id} />}
      facts={(entry) => [
        { label: 'Changed', value: <RelativeTime value={entry.updatedAt} /> },
        { label: 'Changed by', value: entry.updatedBy },
      ]}
    >
      <CollectionFields collection={collection} />
    </Details>
  );
}
