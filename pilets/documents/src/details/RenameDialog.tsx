import { pageNameSchema } from '@waystation/content';
import { FormDialog, Notice, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { renameDocument, type DocumentProps } from './detailsApi';

const nameSchema = object({ name: pageNameSchema });

export function RenameDialog({
  document,
  onClose,
}: DocumentProps & { onClose: () => void }): ReactNode {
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
          Its address changes at once, without publishing. The old one leads to the new.
        </Notice>
      )}
    </FormDialog>
  );
}
