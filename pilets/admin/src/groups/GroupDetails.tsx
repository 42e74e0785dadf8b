import { useQuery } from '@tanstack/react-query';
import { useRouteParam } from '@waystation/portal';
import { Details, Loaded, Section } from '@waystation/ui';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { HeldRules } from '../access/HeldRules';
import { paths, userPath, withQuery } from '../paths';
import { searchPeople } from '../pickers';
import { listUsers } from '../users/usersApi';
import { GroupFields, groupSchema } from './GroupFields';
import { deleteGroup, groupQuery, updateGroup } from './groupsApi';
import { Memberships } from './Memberships';

const membersShown = 25;

function Members({ groupId }: { groupId: string }): ReactNode {
  const members = useQuery({
    queryKey: ['identity', 'members', groupId],
    queryFn: () => listUsers({ filter: { groupId }, limit: membersShown }),
  });
  return (
    <Loaded query={members}>
      {({ items, totalCount }) => (
        <Section
          title="Members"
          action={
            totalCount > membersShown && (
              <Link to={withQuery(paths.users, { group: groupId })}>All {totalCount}</Link>
            )
          }
        >
          <Memberships
            label="Members"
            addLabel="Add a member"
            entries={items.map(({ id, displayName, username }) => ({
              id,
              name: displayName,
              note: username,
              path: userPath(id),
            }))}
            search={searchPeople}
            membershipOf={(userId) => ({ groupId, userId })}
          />
        </Section>
      )}
    </Loaded>
  );
}

export function GroupDetails(): ReactNode {
  const id = useRouteParam('groupId');
  return (
    <Details
      noun="group"
      query={groupQuery(id)}
      title={(group) => group.name}
      values={({ name, description, roles }) => ({
        name,
        description,
        roles: roles.map(({ key }) => key),
      })}
      schema={groupSchema}
      save={(changes, baseRevision) => updateGroup({ id, baseRevision, ...changes })}
      actions={(group) => [
        {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete “${group.name}”?`,
            message:
              'Its members keep their accounts. Its access rules go, and on live sites they lose what it let them read.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteGroup(id),
          unsavedWork: 'discard',
          doneMessage: 'Group deleted',
          redirectTo: paths.groups,
        },
      ]}
      aside={() => (
        <>
          <Members groupId={id} />
          <HeldRules holderId={id} />
        </>
      )}
    >
      <GroupFields />
    </Details>
  );
}
