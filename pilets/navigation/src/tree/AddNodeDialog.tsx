import { useQuery } from '@tanstack/react-query';
import { nodeLabelSchema, slugSchema } from '@waystation/content';
import { searchPages } from '@waystation/portal';
import {
  ComboBoxInput,
  FormDialog,
  SelectInput,
  SlugField,
  TextField,
  type Option,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { object } from 'yup';
import { nodePath } from '../paths';
import { sitesQuery } from '../sites/sitesApi';
import { ParentField } from './ParentField';
import { createNode } from './treeApi';
import { refreshTree } from './treeCache';

interface Values {
  siteId: string;
  parentId: string | null;
  page: Option | null;
  label: string;
  slug: string | null;
}

interface AddNodeDialogProps extends Pick<Values, 'siteId' | 'parentId'> {
  page?: Option;
  onClose: () => void;
}

const schema = object({ label: nodeLabelSchema, slug: slugSchema.notRequired() });

export function AddNodeDialog({ siteId, parentId, page, onClose }: AddNodeDialogProps): ReactNode {
  const navigate = useNavigate();

  async function add({ page, slug, ...node }: Values): Promise<void> {
    const { id } = await createNode({ ...node, slug: slug || undefined, pageId: page?.value });
    await refreshTree(node.siteId);
    await navigate(nodePath(id), { replace: true });
  }

  return (
    <FormDialog<Values>
      title={page ? `Add “${page.label}” to the navigation` : 'Add a node'}
      submitLabel="Add node"
      initialValues={{ siteId, parentId, page: page ?? null, label: page?.label ?? '', slug: null }}
      schema={schema}
      onSubmit={add}
      onClose={onClose}
    >
      <Fields isPlacing={Boolean(page)} />
    </FormDialog>
  );
}

/** Someone who comes from a page has chosen that page, but no site yet. */
function Fields({ isPlacing }: { isPlacing: boolean }): ReactNode {
  const { values, setValues } = useFormikContext<Values>();
  const { data: sites = [] } = useQuery(sitesQuery);

  return (
    <>
      <TextField name="label" label="Label" isRequired autoFocus />
      <SlugField name="slug" label="Slug" follows="label" help="Its part of the address." />
      {!isPlacing && (
        <ComboBoxInput
          label="Page"
          search={searchPages}
          value={values.page}
          onChange={(page) =>
            void setValues({ ...values, page, label: values.label || (page?.label ?? '') })
          }
        />
      )}
      {isPlacing && sites.length > 1 && (
        <SelectInput
          label="Site"
          options={sites.map(({ id, name }) => ({ value: id, label: name }))}
          value={values.siteId}
          onChange={(siteId) => siteId && void setValues({ ...values, siteId, parentId: null })}
        />
      )}
      <ParentField siteId={values.siteId} />
    </>
  );
}
