import { externalIdSchema, nodeLabelSchema, slugSchema } from '@waystation/content';
import {
  refreshBreadcrumbs,
  usePermission,
  usePermissionOn,
  useResolveRoute,
} from '@waystation/portal';
import { localeDirection } from '@waystation/translation';
import {
  AutosaveForm,
  LinkButton,
  RequestError,
  Stack,
  SwitchField,
  TextField,
  useAutosave,
  type Saved,
} from '@waystation/ui';
import { FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { fromTarget, TargetField, toTarget, type Target } from '../TargetField';
import { targetSchema } from '../targetSchema';
import { ElementLine, type Element } from './ElementLine';
import { FurtherDocumentsField, FurtherPagesField } from './furtherFields';
import { MasterPageField } from './MasterPageField';
import { readNode, updateNode, type NodeDetails } from './nodeApi';
import { ProviderField } from './ProviderField';
import { nodesOf, outlineOf } from './siteOutline';
import type { SiteTree } from './treeApi';
import { rememberNode } from './treeCache';

interface Values extends Pick<
  NodeDetails,
  'label' | 'slug' | 'isHidden' | 'provider' | 'masterPage'
> {
  externalId: string;
  target: Target;
  furtherPages: Element[];
  furtherDocuments: Element[];
}

const schema = object({
  label: nodeLabelSchema,
  slug: slugSchema,
  externalId: externalIdSchema,
  target: targetSchema,
});

function toSaved(node: NodeDetails): Saved<Values> {
  const { label, slug, isHidden, provider, masterPage, revision } = node;
  const named = ({ id, title }: Element): Element => ({ id, title });
  return {
    values: {
      ...{ label, slug, isHidden, provider, masterPage },
      externalId: node.externalId ?? '',
      target: toTarget({ ...node, url: node.externalUrl }),
      furtherPages: node.furtherPages.map(named),
      furtherDocuments: node.furtherDocuments.map(named),
    },
    revision,
  };
}

function save(id: string, changes: Partial<Values>, baseRevision: number): Promise<NodeDetails> {
  const { target, furtherPages, furtherDocuments, ...others } = changes;
  const { url, ...element } = target ? fromTarget(target) : {};
  return updateNode({
    ...{ id, baseRevision, ...others, ...element },
    externalUrl: url,
    furtherPageIds: furtherPages?.map(({ id }) => id),
    furtherDocumentIds: furtherDocuments?.map(({ id }) => id),
  });
}

async function remember(node: NodeDetails | null): Promise<Saved<Values>> {
  if (!node) throw new RequestError('NOT_FOUND', 'This node has been deleted.');
  await rememberNode(node);
  refreshBreadcrumbs();
  return toSaved(node);
}

function NewPageButton({ nodeId }: { nodeId: string }): ReactNode {
  const path = useResolveRoute()('page-create', nodeId);
  if (!usePermission('pages.edit') || !path) return null;
  return (
    <Stack direction="row">
      <LinkButton icon={<FilePlus />} href={path}>
        New page for this node
      </LinkButton>
    </Stack>
  );
}

export function NodeFields({ site, node }: { site: SiteTree; node: NodeDetails }): ReactNode {
  const { id, sourceLocale } = node;
  const canEdit = usePermissionOn(node, 'navigation.edit');
  const autosave = useAutosave({
    key: ['navigation', 'node', id],
    saved: toSaved(node),
    schema,
    save: (changes, baseRevision) => save(id, changes, baseRevision).then(remember),
    reload: () => readNode(id).then(remember),
  });
  const { target } = autosave.values;
  const ancestors = nodesOf(outlineOf(site).trailOf(id)).slice(0, -1);
  const isHome = node.page !== null && node.page.id === site.homePage?.id;
  const trail = isHome ? [] : [...ancestors, autosave.values];
  const address = site.liveUrl + trail.map(({ slug }) => slug).join('/');
  const hiddenBy = ancestors.find(({ isHidden }) => isHidden);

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
        <TargetField name="target" label="Leads to" />
        {node.page && target.kind === 'page' && <ElementLine kind="page" element={node.page} />}
        {canEdit && target.kind === 'page' && !target.page && <NewPageButton nodeId={id} />}
      </Stack>
      <SwitchField
        name="isHidden"
        label="Hide from menus"
        help={
          hiddenBy
            ? `It is hidden already, as “${hiddenBy.label}” above it is.`
            : 'With the nodes below it. Their addresses keep working.'
        }
      />
      <FurtherPagesField name="furtherPages" label="Further pages" stored={node.furtherPages} />
      <FurtherDocumentsField
        name="furtherDocuments"
        label="Further documents"
        stored={node.furtherDocuments}
      />
      <ProviderField stored={node.provider} />
      <MasterPageField site={site} node={node} ancestors={ancestors} />
      <TextField
        name="externalId"
        label="External id"
        help="What another system calls this node. Templates can find it by that."
      />
    </AutosaveForm>
  );
}
