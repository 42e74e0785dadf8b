import { useQuery } from '@tanstack/react-query';
import { nodeLabelSchema, slugSchema } from '@waystation/content';
import { FormDialog, SelectInput, SlugField, TextField, type Option } from '@waystation/ui';
import { useFormikContext } from 'formik';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { object } from 'yup';
import { nodePath } from '../paths';
import { sitesQuery } from '../sites/sitesApi';
import { fromTarget, TargetField, toTarget, type Target } from '../TargetField';
import { targetSchema } from '../targetSchema';
import { createNode, type AssignedPage } from './nodeApi';
import { ParentField, parentItemId } from './ParentField';
import { placeBelow } from './siteOutline';
import { rememberNode } from './treeCache';

interface Values {
  siteId: string;
  parent: Option | null;
  target: Target;
  label: string;
  slug: string | null;
}

interface AddNodeDialogProps extends Pick<Values, 'siteId' | 'parent'> {
  page?: AssignedPage;
  onClose: () => void;
}

const schema = object({
  label: nodeLabelSchema,
  slug: slugSchema.notRequired(),
  target: targetSchema,
});

export function AddNodeDialog({ siteId, parent, page, onClose }: AddNodeDialogProps): ReactNode {
  const navigate = useNavigate();

  async function add({ parent, target, slug, ...values }: Values): Promise<void> {
    const { url: externalUrl, ...element } = fromTarget(target);
    const place = placeBelow(parentItemId(parent));
    const node = await createNode({
      ...values,
      ...place,
      ...element,
      externalUrl,
      slug: slug || undefined,
    });
    await rememberNode(node);
    await navigate(nodePath(node.id), { replace: true });
  }

  return (
    <FormDialog<Values>
      title={page ? `Add “${page.title}” to the navigation` : 'Add a node'}
      submitLabel="Add node"
      initialValues={{
        siteId,
        parent,
        target: toTarget({ page }),
        label: page?.title ?? '',
        slug: null,
      }}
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
  const { values, setValues, setFieldValue } = useFormikContext<Values>();
  const { data: sites = [] } = useQuery(sitesQuery);

  const title = values.target.page?.label;
  const suggestLabel = useEffectEvent(
    () => title && !values.label && setFieldValue('label', title),
  );
  useEffect(() => void suggestLabel(), [title]);

  return (
    <>
      <TextField name="label" label="Label" isRequired autoFocus />
      <SlugField name="slug" label="Slug" follows="label" help="Its part of the address." />
      {!isPlacing && <TargetField name="target" label="Leads to" />}
      {isPlacing && sites.length > 1 && (
        <SelectInput
          label="Site"
          options={sites.map(({ id, name }) => ({ value: id, label: name }))}
          value={values.siteId}
          onChange={(siteId) => siteId && void setValues({ ...values, siteId, parent: null })}
        />
      )}
      <ParentField siteId={values.siteId} />
    </>
  );
}
