import { usePermission, useResolveRoute } from '@waystation/portal';
import {
  ComboBoxInput,
  FieldGroup,
  FormDialog,
  formikField,
  IconButton,
  Muted,
  notify,
  Stack,
  type InputProps,
  type Option,
} from '@waystation/ui';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { array, object } from 'yup';
import { setReaders, type LimitedItem, type Protection } from './readersApi';
import { groupOption, searchGroups } from './searchGroups';

function GroupsInput({ value, onChange, ...input }: InputProps<Option[]>): ReactNode {
  const without = (group: Option): Option[] => value.filter((other) => other.value !== group.value);
  return (
    <FieldGroup {...input}>
      {value.map((group) => (
        <Stack key={group.value} direction="row" justify="space-between">
          <bdi>{group.label}</bdi>
          <IconButton
            label={`Remove ${group.label}`}
            icon={<X />}
            size="small"
            onPress={() => onChange(without(group))}
          />
        </Stack>
      ))}
      <ComboBoxInput
        label="Add a group"
        isLabelHidden
        placeholder="Add a group…"
        search={searchGroups}
        value={null}
        onChange={(group) => group && onChange([...without(group), group])}
      />
    </FieldGroup>
  );
}

const GroupsField = formikField(GroupsInput);

const reaches = {
  SITE: 'It covers all that is on this site.',
  NODE: 'It covers the nodes below, and their pages and documents at every address.',
  PAGE: 'It covers every locale and address of this page.',
  DOCUMENT: 'It covers every address and size of this document.',
};

// A name that was typed but not chosen must not pass for a limit.
const firstLimit = object({ groupIds: array().min(1, 'Choose a group from the list.') });

interface ReadersDialogProps {
  item: LimitedItem;
  groups: Protection['groups'];
  onClose: () => void;
}

export function ReadersDialog({ item, groups, onClose }: ReadersDialogProps): ReactNode {
  const groupsPath = useResolveRoute()('groups');
  const managesGroups = usePermission('users.manage');
  return (
    <FormDialog
      title="Readers on the live site"
      submitLabel="Apply now"
      initialValues={{ groupIds: (groups ?? []).map(groupOption) }}
      schema={groups?.length ? undefined : firstLimit}
      onSubmit={async ({ groupIds }) => {
        await setReaders(
          item,
          groupIds.map(({ value }) => value),
        );
        notify({ title: groupIds.length > 0 ? 'Readers limited' : 'Limit removed' });
      }}
      onClose={onClose}
    >
      <GroupsField
        name="groupIds"
        label="Groups"
        help="A visitor must sign in, and be in one of them. With none, there is no limit."
      />
      <Muted>
        A limit applies at once, with no publishing. {reaches[item.kind]}{' '}
        {managesGroups && groupsPath && <Link to={groupsPath}>Manage groups</Link>}
      </Muted>
    </FormDialog>
  );
}
