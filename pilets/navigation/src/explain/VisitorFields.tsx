import { usePermission } from '@waystation/portal';
import { ComboBoxField, RadioGroupField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { searchGroups } from '../readers/searchGroups';
import type { Question } from './question';

const visitors = [
  { value: 'anonymous', label: 'Someone who has not signed in' },
  { value: 'member', label: 'Someone who has signed in' },
];

export function VisitorFields(): ReactNode {
  const { visitor } = useFormikContext<Question>().values;
  const namedUser = usePermission('users.manage')
    ? [{ value: 'user', label: 'A certain user' }]
    : [];
  return (
    <>
      <RadioGroupField name="visitor" label="Visitor" options={[...visitors, ...namedUser]} />
      {visitor === 'member' && (
        <ComboBoxField name="group" label="In the group" placeholder="None" search={searchGroups} />
      )}
      {visitor === 'user' && <TextField name="username" label="User name" dir="ltr" isRequired />}
      <TextField
        name="languages"
        label="Browser languages"
        help="They matter at a site’s front door."
        placeholder="de-CH, en"
        dir="ltr"
      />
    </>
  );
}
