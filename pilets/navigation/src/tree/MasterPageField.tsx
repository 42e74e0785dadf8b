import { usePermission } from '@waystation/portal';
import { Outline, SelectField, Stack } from '@waystation/ui';
import type { ReactNode } from 'react';
import { inheritedLabel, useDesignChoices } from '../designChoices';
import { PushDownButton } from '../PushDownButton';
import type { SiteTree, TreeNode } from './treeApi';

export function MasterPageField({ site, node }: { site: SiteTree; node: TreeNode }): ReactNode {
  const canEdit = usePermission('navigation.edit');
  const offered = useDesignChoices('masterPages');
  const options = useDesignChoices('masterPages', node.masterPage);
  const outline = new Outline(site.navigation.nodes);
  const above = [site, ...outline.trailOf(node.parentId)].map(({ masterPage }) => masterPage);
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
        <PushDownButton siteId={site.id} nodeId={node.id} below={outline.descendantsOf(node.id)} />
      )}
    </Stack>
  );
}
