import { useQuery } from '@tanstack/react-query';
import { usePermission } from '@waystation/portal';
import { Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ItemName } from '../ItemName';
import { paths, withQuery } from '../paths';
import { Row, Rows } from '../Rows';
import { followingAccess, grantOf, listRules } from './accessApi';

const limit = 10;

/** The rules that name a user or a group, if any do. */
export function HeldRules({ holderId }: { holderId: string }): ReactNode {
  const { data: { items: rules = [], totalCount = 0 } = {} } = useQuery({
    queryKey: ['access', 'held', holderId],
    queryFn: () => listRules({ filter: { holderId }, limit }),
    enabled: usePermission('access.manage'),
    meta: followingAccess,
  });
  if (!rules[0]) return null;
  const all = withQuery(paths.rules, { search: rules[0].holder ?? '' });

  return (
    <Section
      title="Access rules"
      action={totalCount > limit && <Link to={all}>All {totalCount}</Link>}
    >
      <Rows label="Access rules">
        {rules.map((rule) => (
          <Row key={rule.id} title={<ItemName item={rule.item} />} note={grantOf(rule)} />
        ))}
      </Rows>
    </Section>
  );
}
