import { nodeLabelSchema, slugSchema } from '@waystation/content';
import { refreshBreadcrumbs, searchPages, usePermission } from '@waystation/portal';
import { localeDirection } from '@waystation/translation';
import {
  AutosaveForm,
  ComboBoxField,
  RequestError,
  Stack,
  TextField,
  useAutosave,
  type Option,
  type Saved,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { pageOption } from '../pageOption';
import { FurtherPagesField } from './FurtherPagesField';
import { MasterPageField } from './MasterPageField';
import { PageLine } from './PageLine';
import { readNode, updateNode, type SiteTree, type TreeNode } from './treeApi';
import { changeNodes, refreshTree } from './treeCache';

interface Values extends Pick<TreeNode, 'label' | 'slug' | 'masterPage'> {
  page: Option | null;
  furtherPages: Option[];
}

interface NodeFieldsProps {
  site: SiteTree;
  node: TreeNode;
  ancestors: readonly TreeNode[];
}

const schema = object({ label: nodeLabelSchema, slug: slugSchema });

function toSaved({
  label,
  slug,
  masterPage,
  page,
  furtherPages,
  revision,
}: TreeNode): Saved<Values> {
  return {
    values: {
      label,
      slug,
      masterPage,
      page: page && pageOption(page),
      furtherPages: furtherPages.map(pageOption),
    },
    revision,
  };
}

async function remember(node: TreeNode | null): Promise<Saved<Values>> {
  if (!node) throw new RequestError('NOT_FOUND', 'This node has been deleted.');
  await changeNodes(node.siteId, (nodes) => nodes.map((one) => (one.id === node.id ? node : one)));
  void refreshTree(node.siteId);
  refreshBreadcrumbs();
  return toSaved(node);
}

export function NodeFields({ site, node, ancestors }: NodeFieldsProps): ReactNode {
  const { id, sourceLocale } = node;
  const canEdit = usePermission('navigation.edit');
  const autosave = useAutosave({
    key: ['navigation', 'node', id],
    saved: toSaved(node),
    schema,
    save: ({ page, furtherPages, ...others }, baseRevision) =>
      updateNode({
        id,
        baseRevision,
        ...others,
        pageId: page && page.value,
        furtherPageIds: furtherPages?.map(({ value }) => value),
      }).then(remember),
    reload: () => readNode(id).then(remember),
  });
  const isHome = node.page !== null && node.page.id === site.homePage?.id;
  const trail = isHome ? [] : [...ancestors, autosave.values];
  const address = site.liveUrl + trail.map(({ slug }) => slug).join('/');

  return (
    <AutosaveForm autosave={autosave} isReadOnly={!canEdit}>
      <TextField
        name="label"
        label="Label"
        lang={sourceLocale}
        dir={localeDirection(sourceLocale)}
        isRequired
      />
      <TextField
        name="slug"
        label="Slug"
        lang={sourceLocale}
        help={<bdi dir="ltr">{address}</bdi>}
        isRequired
      />
      <Stack>
        <ComboBoxField
          name="page"
          label="Page"
          help="What the node’s own address shows."
          search={searchPages}
        />
        {node.page && <PageLine page={node.page} />}
      </Stack>
      <FurtherPagesField name="furtherPages" label="Further pages" stored={node.furtherPages} />
      <MasterPageField site={site} node={node} />
    </AutosaveForm>
  );
}
