import {
  BulkRuns,
  EntityExplorer,
  parseFieldFilters,
  StatusBadges,
  useAddToRelease,
  useBulkSteps,
  usePermission,
  useTypeFilters,
  workflowFilter,
  workflowStateOf,
} from '@waystation/portal';
import {
  chooseFiles,
  DropZone,
  publishStatusLabels,
  RelativeTime,
  type Option,
} from '@waystation/ui';
import { Images, Trash2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { confirmDeleting } from './confirmDeleting';
import { describeSize } from './describeFile';
import { DocumentLine } from './DocumentLine';
import {
  deleteDocuments,
  documentsKey,
  listDocuments,
  startBulkRun,
  type DocumentFilter,
} from './documentsApi';
import { documentPath } from './paths';
import { UploadList } from './uploads/UploadList';
import { useUploads } from './uploads/useUploads';

const noun = { one: 'document', other: 'documents' };
const kinds = { IMAGE: 'Pictures', VIDEO: 'Videos', FILE: 'Other files' };

function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function DocumentsExplorer(): ReactNode {
  const canEdit = usePermission('documents.edit');
  const typeFilters = useTypeFilters('document');
  const bulkSteps = useBulkSteps({
    editPermission: 'documents.edit',
    publishPermission: 'documents.publish',
    start: startBulkRun,
  });
  const addToRelease = useAddToRelease('document', listDocuments);
  const { uploads, add } = useUploads('library');

  return (
    <DropZone isStation label="Drop to upload" onDrop={add} isDisabled={!canEdit}>
      <EntityExplorer
        entityType="document"
        title="Documents"
        noun={noun}
        queryKey={documentsKey}
        load={listDocuments}
        filters={[
          { name: 'kind', label: 'Kind', options: optionsOf(kinds) },
          { name: 'status', label: 'Status', options: optionsOf(publishStatusLabels) },
          workflowFilter,
          ...typeFilters,
        ]}
        toFilter={({ fields, workflow, ...rest }): DocumentFilter => ({
          ...rest,
          workflow: workflowStateOf(workflow),
          fields: parseFieldFilters(fields),
        })}
        defaultSort={{ by: 'UPDATED_AT', direction: 'DESC' }}
        rowHref={({ id }) => documentPath(id)}
        rowHeight={60}
        columns={[
          {
            header: 'Title',
            sortBy: 'TITLE',
            cell: (document) => (
              <DocumentLine document={document} size="row">
                <bdi>{document.name}</bdi>
              </DocumentLine>
            ),
          },
          { header: 'Status', width: 184, cell: (document) => <StatusBadges {...document} /> },
          {
            header: 'Size',
            width: 104,
            sortBy: 'SIZE',
            firstDirection: 'DESC',
            cell: ({ file }) => describeSize(file.size),
          },
          {
            header: 'Changed',
            width: 160,
            sortBy: 'UPDATED_AT',
            firstDirection: 'DESC',
            cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
          },
        ]}
        actions={[
          canEdit && {
            label: 'Upload',
            icon: <Upload />,
            onAction: () => chooseFiles({ multiple: true }, add),
            unsavedWork: 'ignore',
            isPrimary: true,
          },
        ]}
        bulkActions={[
          ...bulkSteps,
          addToRelease,
          canEdit && {
            label: 'Delete',
            icon: <Trash2 />,
            tone: 'danger',
            confirm: confirmDeleting,
            onAction: deleteDocuments,
            doneMessage: (amount) => `Deleted ${amount}`,
          },
        ]}
        empty={{
          icon: <Images />,
          children: canEdit
            ? 'Drop pictures and other files here, or press Upload.'
            : 'Pictures and other files show here once someone has uploaded one.',
        }}
      >
        <BulkRuns type="document" noun={noun} />
        <UploadList uploads={uploads} />
      </EntityExplorer>
    </DropZone>
  );
}
