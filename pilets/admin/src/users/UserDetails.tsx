import { usePermission, useRouteParam } from '@waystation/portal';
import {
  Details,
  RelativeTime,
  Section,
  TextField,
  useStore,
  type Action,
  type Optional,
} from '@waystation/ui';
import { KeyRound, ScrollText, ShieldQuestion, Trash2, UserCheck, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { HeldRules } from '../access/HeldRules';
import { Memberships } from '../groups/Memberships';
import { groupPath, paths, withQuery } from '../paths';
import { searchGroups } from '../pickers';
import { titlesOf } from '../roles/rolesApi';
import { SecretDialog } from '../SecretDialog';
import { RightsFields } from './RightsFields';
import { StatusBadge } from './StatusBadge';
import {
  createPasswordLink,
  newLink,
  setDisabled,
  updateUser,
  userQuery,
  withdrawInvitation,
} from './usersApi';
import type { PasswordLink, User } from './usersApi';

const schema = object({ displayName: string().trim().required('Enter a name.') });

const timeFormat = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

function endingAction(user: User): Action {
  const { displayName, status } = user;
  if (status === 'DISABLED')
    return {
      label: 'Enable',
      icon: <UserCheck />,
      onAction: () => setDisabled(user, false),
      doneMessage: 'User enabled',
    };
  if (status === 'INVITED') {
    return {
      label: 'Withdraw invitation',
      icon: <Trash2 />,
      tone: 'danger',
      confirm: {
        title: `Withdraw the invitation of ${displayName}?`,
        message: 'Their link stops working, and their account is deleted.',
        confirmLabel: 'Withdraw',
        tone: 'danger',
      },
      onAction: () => withdrawInvitation(user.id),
      unsavedWork: 'discard',
      doneMessage: 'Invitation withdrawn',
      redirectTo: paths.users,
    };
  }
  return {
    label: 'Disable',
    icon: <UserX />,
    tone: 'danger',
    confirm: {
      title: `Disable ${displayName}?`,
      message:
        'Their sign-ins and API tokens stop working at once. Their work stays, under their name.',
      confirmLabel: 'Disable',
      tone: 'danger',
    },
    onAction: () => setDisabled(user, true),
    doneMessage: 'User disabled',
  };
}

function linkAction({ id, status }: User): Optional<Action> {
  const label = status === 'INVITED' ? 'Invite again' : 'Reset password';
  return (
    status !== 'DISABLED' && { label, icon: <KeyRound />, onAction: () => createPasswordLink(id) }
  );
}

function LinkDialog({ url, expiresAt, isMailed, user }: PasswordLink): ReactNode {
  return (
    <SecretDialog
      title={user.status === 'INVITED' ? 'The invitation is ready' : 'The link is ready'}
      label="Link"
      secret={url}
      onClose={() => newLink.set(undefined)}
    >
      {isMailed ? `It is on its way to ${user.email}.` : 'Pass this link on to them.'} Whoever opens
      it chooses the password. It works once, until {timeFormat.format(new Date(expiresAt))}.
    </SecretDialog>
  );
}

function Groups({ id: userId, groups }: User): ReactNode {
  return (
    <Section title="Groups">
      <Memberships
        label="Groups"
        addLabel="Add to a group"
        entries={groups.map(({ id, name, roles }) => ({
          id,
          name,
          note: titlesOf(roles),
          path: groupPath(id),
        }))}
        search={searchGroups}
        membershipOf={(groupId) => ({ groupId, userId })}
      />
    </Section>
  );
}

export function UserDetails(): ReactNode {
  const id = useRouteParam('userId');
  const link = useStore(newLink);
  const canCheck = usePermission('access.manage');
  const canAudit = usePermission('audit.read');

  return (
    <>
      <Details
        noun="user"
        query={userQuery(id)}
        title={(user) => user.displayName}
        subtitle={(user) => <StatusBadge status={user.status} />}
        values={({ displayName, email, roles, locales }) => ({
          displayName,
          email: email ?? '',
          roles: roles.map(({ key }) => key),
          locales,
        })}
        schema={schema}
        save={(changes, baseRevision) => updateUser({ id, baseRevision, ...changes })}
        actions={(user) => [
          linkAction(user),
          canCheck && {
            label: 'Check access',
            icon: <ShieldQuestion />,
            href: withQuery(paths.checkAccess, { user: id }),
          },
          canAudit && {
            label: 'What they did',
            icon: <ScrollText />,
            href: withQuery(paths.auditLog, { person: id }),
          },
          endingAction(user),
        ]}
        aside={(user) => (
          <>
            <Groups {...user} />
            <HeldRules holderId={id} />
          </>
        )}
        facts={({ username, hasPassword, issuers, lastSignedInAt, createdAt }) => [
          { label: 'Username', value: username },
          {
            label: 'Signs in with',
            value: [...(hasPassword ? ['A password'] : []), ...issuers].join(', '),
          },
          {
            label: 'Last sign-in',
            value: lastSignedInAt ? <RelativeTime value={lastSignedInAt} /> : 'Never',
          },
          { label: 'Created', value: <RelativeTime value={createdAt} /> },
        ]}
      >
        <TextField name="displayName" label="Name" isRequired />
        <TextField name="email" label="E-mail address" type="email" />
        <RightsFields />
      </Details>
      {link?.user.id === id && <LinkDialog {...link} />}
    </>
  );
}
