import { pageNameSchema } from '@waystation/content';
import { FormDialog, Notice, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { rememberPage } from '../pageCache';
import type { Page } from '../pageQuery';
import { renamePage } from '../pagesApi';

const schema = object({ name: pageNameSchema });

export function RenameDialog({ page, onClose }: { page: Page; onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Rename page"
      submitLabel="Rename"
      initialValues={{ name: page.name }}
      schema={schema}
      onSubmit={({ name }) => renamePage(page.id, name).then(rememberPage)}
      onClose={onClose}
    >
      <TextField name="name" label="Name" help="The title stays as it is." isRequired autoFocus />
      {page.liveLocales.length > 0 && (
        <Notice tone="warning" title="This page is live">
          Addresses that end in its name change at once, without publishing. The old ones lead to
          the new.
        </Notice>
      )}
    </FormDialog>
  );
}
