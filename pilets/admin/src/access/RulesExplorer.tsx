import { Badge, Explorer, Muted } from '@waystation/ui';
import { LockKeyhole, ShieldQuestion } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { kindOf, useItemPath } from '../ItemName';
import { paths } from '../paths';
import { grantOf, holderOf, listRules, type Rule } from './accessApi';
import { removeAction, RuleDialog } from './RuleDialog';

export function RulesExplorer(): ReactNode {
  const pathOf = useItemPath();
  const [edited, setEdited] = useState<Rule>();
  return (
    <>
      <Explorer
        title="Access rules"
        noun={{ one: 'rule', other: 'rules' }}
        queryKey={['access', 'rules']}
        load={listRules}
        toFilter={({ search }) => ({ search })}
        defaultSort={{ by: 'HOLDER', direction: 'ASC' }}
        rowHref={({ item }) => pathOf(item)}
        columns={[
          { header: 'Item', width: '3fr', cell: ({ item }) => <bdi>{item.name}</bdi> },
          {
            header: 'Kind',
            width: 120,
            cell: ({ item }) => (item.isDeleted ? <Badge>Deleted</Badge> : kindOf(item)),
          },
          {
            header: 'For',
            width: '2fr',
            sortBy: 'HOLDER',
            cell: (rule) => (
              <>
                <bdi>{holderOf(rule)}</bdi> {rule.groupId && <Muted>Group</Muted>}
              </>
            ),
          },
          { header: 'Roles there', width: '2fr', cell: grantOf },
        ]}
        rowActions={(rule) => [
          !rule.item.isDeleted && { label: 'Change roles', onAction: () => setEdited(rule) },
          removeAction(rule),
        ]}
        actions={[{ label: 'Check access', icon: <ShieldQuestion />, href: paths.checkAccess }]}
        empty={{
          icon: <LockKeyhole />,
          children:
            'People’s roles hold everywhere. To add a rule, open a site, a node, a page or a document.',
        }}
      />
      {edited && (
        <RuleDialog item={edited.item} rule={edited} onClose={() => setEdited(undefined)} />
      )}
    </>
  );
}
