import { pageNameSchema } from '@waystation/content';
import { usePermission } from '@waystation/portal';
import { Button, FormDialog, Menu, Notice, Stack, TextField } from '@waystation/ui';
import { Ellipsis, EyeOff, PencilLine, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object } from 'yup';
import { confirmDeleting } from '../confirmDeleting';
import { deleteDocuments } from '../documentsApi';
import { paths } from '../paths';
import { UseList } from '../UseList';
import { renameDocument, unpublishDocument, type DocumentProps } from './detailsApi';

const nameSchema = object({ name: pageNameSchema });

function RenameDialog({ document, onClose }: DocumentProps & { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Rename document"
      submitLabel="Rename"
      initialValues={{ name: document.name }}
      schema={nameSchema}
      onSubmit={({ name }) => renameDocument(document.id, name)}
      onClose={onClose}
    >
      <TextField
        name="name"
        label="Name"
        help="The end of its address, and the name of a download."
        isRequired
        autoFocus
      />
      {document.status !== 'DRAFT' && (
        <Notice tone="warning" title="This document is live">
          Its address changes at once. Your pages follow, but links from elsewhere break.
        </Notice>
      )}
    </FormDialog>
  );
}

/** What is seldom done, and hard to take back. */
export function DocumentMenu({ document }: DocumentProps): ReactNode {
  const { id, title, status, uses } = document;
  const canEdit = usePermission('documents.edit');
  const canUnpublish = usePermission('documents.publish') && status !== 'DRAFT';
  const [isRenaming, setRenaming] = useState(false);
  const liveUses = uses.filter(({ isLive }) => isLive);
  if (!canEdit && !canUnpublish) return null;

  return (
    <>
      <Menu
        label="More actions"
        trigger={<Button icon={<Ellipsis />}>More actions</Button>}
        actions={[
          canUnpublish && {
            label: 'Unpublish',
            icon: <EyeOff />,
            confirm: {
              title: `Unpublish “${title}”?`,
              message: (
                <Stack gap={3}>
                  <p>Visitors stop seeing it at once, wherever it is used. The file is kept.</p>
                  {liveUses.length > 0 && <UseList uses={liveUses} target="_blank" />}
                </Stack>
              ),
              confirmLabel: 'Unpublish',
              tone: 'danger',
            },
            onAction: () => unpublishDocument(id),
            // Taking a file offline can be urgent, and must not wait for a draft that cannot be saved.
            unsavedWork: 'ignore',
            doneMessage: 'No longer live',
          },
          canEdit && { label: 'Rename', icon: <PencilLine />, onAction: () => setRenaming(true) },
          canEdit && {
            label: 'Delete',
            icon: <Trash2 />,
            tone: 'danger',
            confirm: () => confirmDeleting(`“${title}”`, { ids: [id] }),
            onAction: () => deleteDocuments({ ids: [id] }),
            unsavedWork: 'discard',
            doneMessage: 'Document deleted',
            redirectTo: paths.explorer,
          },
        ]}
      />
      {isRenaming && <RenameDialog document={document} onClose={() => setRenaming(false)} />}
    </>
  );
}
