import { useQuery } from '@tanstack/react-query';
import { usePermission, type DetailsPanelProps } from '@waystation/portal';
import { errorCode, errorMessage, IconButton, Muted, Section, Stack } from '@waystation/ui';
import { Pencil, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { ItemName } from '../ItemName';
import { paths, withQuery } from '../paths';
import { Row, Rows } from '../Rows';
import { followingAccess, grantOf, holderOf, readItemAccess, type Rule } from './accessApi';
import { RuleDialog } from './RuleDialog';

/** Who may work on an item, beside its Details. */
export function AccessPanel({ entityId }: DetailsPanelProps): ReactNode {
  const [edited, setEdited] = useState<Rule | 'new'>();
  const canAudit = usePermission('audit.read');
  const { data, error } = useQuery({
    queryKey: ['access', 'item', entityId],
    queryFn: () => readItemAccess(entityId),
    meta: followingAccess,
  });
  const title = 'Portal access';
  // Someone may manage access in other places only.
  if (errorCode(error) === 'FORBIDDEN') return null;
  if (!data)
    return (
      error && (
        <Section title={title}>
          <Muted>{errorMessage(error)}</Muted>
        </Section>
      )
    );
  const { item, rules, inherited } = data;

  return (
    <Section
      title={title}
      action={
        <IconButton
          label="Add an access rule"
          icon={<Plus />}
          size="small"
          onPress={() => setEdited('new')}
        />
      }
    >
      <Stack gap={3}>
        {rules.length + inherited.length === 0 ? (
          <Muted>Everyone has their usual roles here.</Muted>
        ) : (
          <Rows label="Access rules">
            {rules.map((rule) => (
              <Row key={rule.id} title={<bdi>{holderOf(rule)}</bdi>} note={grantOf(rule)}>
                <IconButton
                  label={`Change the rule for ${holderOf(rule)}`}
                  icon={<Pencil />}
                  size="small"
                  onPress={() => setEdited(rule)}
                />
              </Row>
            ))}
            {inherited.map((rule) => (
              <Row
                key={rule.id}
                title={<bdi>{holderOf(rule)}</bdi>}
                note={
                  <>
                    {grantOf(rule)}, from <ItemName item={rule.item} />
                  </>
                }
              />
            ))}
          </Rows>
        )}
        <Stack direction="row" gap={4}>
          <Link to={withQuery(paths.checkAccess, { item: entityId })}>Check access</Link>
          {canAudit && <Link to={withQuery(paths.auditLog, { item: entityId })}>Audit log</Link>}
        </Stack>
      </Stack>
      {edited && (
        <RuleDialog
          item={item}
          rule={edited === 'new' ? undefined : edited}
          onClose={() => setEdited(undefined)}
        />
      )}
    </Section>
  );
}
