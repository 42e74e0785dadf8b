import {
  FormDialog,
  Muted,
  notify,
  RadioGroupField,
  RequestError,
  TextField,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import type { Site } from '../sites/sitesApi';
import { fromTarget, TargetField, toTarget, type Target } from '../TargetField';
import { targetSchema } from '../targetSchema';
import { saveRedirect, type Redirect, type RedirectInput } from './redirectsApi';

interface Values extends Pick<RedirectInput, 'path' | 'kind'> {
  target: Target;
}

const kinds = [
  {
    value: 'PERMANENT',
    label: 'Permanent redirect',
    description: 'Browsers and search engines remember it (301).',
  },
  {
    value: 'TEMPORARY',
    label: 'Temporary redirect',
    description: 'For a target that will change (302).',
  },
  {
    value: 'ALIAS',
    label: 'Alias',
    description: 'Shows a page at this path, and puts it on this site.',
  },
];

const schema = object({
  path: string().trim().required('Enter a path, such as /old-offer.'),
  target: targetSchema,
});

/** The form has one field for the three that the server knows. */
function atTargetField(error: unknown): unknown {
  if (!(error instanceof RequestError)) return error;
  const { pageId, documentId, url } = error.fields;
  const target = pageId ?? documentId ?? url;
  return target ? new RequestError(error.code, error.message, { fields: { target } }) : error;
}

interface RedirectDialogProps {
  site: Site;
  /** The one to change. */
  redirect?: Redirect;
  onClose: () => void;
}

export function RedirectDialog({ site, redirect, onClose }: RedirectDialogProps): ReactNode {
  const kind = !redirect || redirect.kind === 'AUTOMATIC' ? 'PERMANENT' : redirect.kind;

  async function save({ target, ...rule }: Values): Promise<void> {
    try {
      await saveRedirect(site.id, { ...rule, ...fromTarget(target) }, redirect);
    } catch (error) {
      throw atTargetField(error);
    }
    notify({ title: rule.kind === 'ALIAS' ? 'Alias saved' : 'Redirect saved' });
  }

  return (
    <FormDialog<Values>
      title={redirect ? `Change ${redirect.path}` : `New redirect or alias on ${site.name}`}
      submitLabel="Apply now"
      initialValues={{ path: redirect?.path ?? '', kind, target: toTarget(redirect ?? {}) }}
      schema={schema}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        name="path"
        label="Path"
        help="It holds in every locale, unless it starts with one’s prefix."
        placeholder="/old-offer"
        dir="ltr"
        autoFocus
        isRequired
      />
      <TargetField name="target" label="Leads to" />
      <RadioGroupField name="kind" label="Type" options={kinds} />
      <Muted>A redirect gives way to a live page at its path.</Muted>
    </FormDialog>
  );
}
