import { useQuery } from '@tanstack/react-query';
import {
  ActionButton,
  CheckboxGroupField,
  ComboBoxField,
  FormDialog,
  type Action,
  type Option,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { mixed, object } from 'yup';
import type { Item } from '../ItemName';
import { searchGroups, searchPeople } from '../pickers';
import { permissionsQuery, roleOption, rolesQuery } from '../roles/rolesApi';
import { everyoneElse, holderOf, removeRule, setRule, type Rule } from './accessApi';

const schema = object({ holder: mixed().required('Choose whom the rule is for.') });

/** An option's value is the input's field and the id, as in `groupId:…`. */
async function searchHolders(text: string): Promise<Option[]> {
  const [groups, people] = await Promise.all([searchGroups(text), searchPeople(text)]);
  const everyone = {
    value: 'everyone',
    label: everyoneElse,
    description: 'All in the portal who have no other rule here',
  };
  return [
    ...(everyoneElse.toLowerCase().includes(text.trim().toLowerCase()) ? [everyone] : []),
    ...groups.map((group) => ({ ...group, value: `groupId:${group.value}`, description: 'Group' })),
    ...people.map((person) => ({ ...person, value: `userId:${person.value}` })),
  ];
}

function holderIds({ value }: Option): Partial<Pick<Rule, 'userId' | 'groupId'>> {
  const [field = '', id] = value.split(':');
  return id ? { [field]: id } : {};
}

export function removeAction(rule: Rule, onDone?: () => void): Action {
  return {
    label: 'Remove rule',
    tone: 'danger',
    unsavedWork: 'ignore',
    confirm: {
      title: `Remove the rule for ${rule.holder ?? 'everyone else'}?`,
      message: `On “${rule.item.name}”, they then have what the other rules or their own roles give them.`,
      confirmLabel: 'Remove',
      tone: 'danger',
    },
    onAction: () => removeRule(rule.id).then(onDone),
    doneMessage: 'Rule removed',
  };
}

/** Those that give something on an item. Nobody is an administrator of one item only. */
function useRuleRoles(): Option[] {
  const { data: permissions = [] } = useQuery(permissionsQuery);
  const { data: roles = [] } = useQuery(rolesQuery);
  return roles
    .filter(({ key }) => key !== 'administrator')
    .filter((role) =>
      permissions.some(({ key, byItem }) => byItem && role.permissions.includes(key)),
    )
    .map(roleOption);
}

interface RuleDialogProps {
  item: Item;
  /** The one to change. Without it, a rule is added. */
  rule?: Rule;
  onClose: () => void;
}

export function RuleDialog({ item, rule, onClose }: RuleDialogProps): ReactNode {
  const roles = useRuleRoles();
  const reach = item.kind === 'site' || item.kind === 'node' ? 'here and below' : 'here';

  return (
    <FormDialog
      title={rule ? `${holderOf(rule)} on “${item.name}”` : `Add a rule to “${item.name}”`}
      submitLabel={rule ? 'Save rule' : 'Add rule'}
      initialValues={{
        holder: null as Option | null,
        roles: rule?.roles.map(({ key }) => key) ?? [],
      }}
      schema={rule ? undefined : schema}
      onSubmit={({ holder, roles }) =>
        setRule({
          itemId: item.id,
          roles,
          ...(holder ? holderIds(holder) : { userId: rule?.userId, groupId: rule?.groupId }),
        })
      }
      extraAction={rule && <ActionButton {...removeAction(rule, onClose)} />}
      onClose={onClose}
    >
      {!rule && (
        <ComboBoxField
          name="holder"
          label="For"
          placeholder="A person, a group, or everyone else"
          search={searchHolders}
          isRequired
          autoFocus
        />
      )}
      <CheckboxGroupField
        name="roles"
        label={`Their roles ${reach}`}
        help="These replace the roles that they have elsewhere. With none ticked, they cannot see it."
        options={roles}
      />
    </FormDialog>
  );
}
