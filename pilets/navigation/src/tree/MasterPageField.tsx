import { usePermissionOn } from '@waystation/portal';
import { SelectField, Stack } from '@waystation/ui';
import type { ReactNode } from 'react';
import { inheritedLabel, useDesignChoices } from '../designChoices';
import { PushDownButton } from '../PushDownButton';
import { nodesOf, outlineOf } from './siteOutline';
import type { SiteTree, TreeNode } from './treeApi';

interface MasterPageFieldProps {
  site: SiteTree;
  node: TreeNode;
  ancestors: readonly TreeNode[];
}

export function MasterPageField({ site, node, ancestors }: MasterPageFieldProps): ReactNode {
  const canEdit = usePermissionOn(node, 'navigation.edit');
  const offered = useDesignChoices('masterPages');
  const options = useDesignChoices('masterPages', node.masterPage);
  const above = [site, ...ancestors].map(({ masterPage }) => masterPage);
  if (options.length === 0) return null;
  return (
    <Stack>
      <SelectField
        name="masterPage"
        label="Master page"
        help="The frame around the pages here and below."
        noneLabel={`Inherit (${inheritedLabel(offered, above) ?? 'none'})`}
        options={options}
      />
      {canEdit && (
        <PushDownButton
          siteId={site.id}
          nodeId={node.id}
          below={nodesOf(outlineOf(site).descendantsOf(node.id))}
        />
      )}
    </Stack>
  );
}
