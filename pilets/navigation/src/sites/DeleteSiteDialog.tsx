import { discardUnsavedWork, FormDialog, Notice, notify, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { object, string } from 'yup';
import { paths } from '../paths';
import { deleteSite, type Site } from './sitesApi';

export function DeleteSiteDialog({
  site,
  onClose,
}: {
  site: Site;
  onClose: () => void;
}): ReactNode {
  const navigate = useNavigate();

  async function remove(): Promise<void> {
    await deleteSite(site.id);
    discardUnsavedWork();
    notify({ title: 'Site deleted' });
    await navigate(paths.sites, { replace: true });
  }

  return (
    <FormDialog
      title={`Delete “${site.name}”?`}
      submitLabel="Delete site"
      tone="danger"
      initialValues={{ key: '' }}
      schema={object({ key: string().trim().oneOf([site.key], 'This is not the site’s key.') })}
      onSubmit={remove}
      onClose={onClose}
    >
      <Notice tone="warning" title="The site goes offline at once">
        Its navigation is deleted with it, and its pages stay. This cannot be undone.
      </Notice>
      <TextField name="key" label={`Type “${site.key}” to confirm`} autoFocus />
    </FormDialog>
  );
}
