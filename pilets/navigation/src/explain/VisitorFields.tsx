import { usePermission } from '@waystation/portal';
import { ComboBoxField, SelectField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { searchGroups } from '../readers/searchGroups';
import styles from './explain.module.css';
import type { Question } from './question';

const visitors = [
  { value: 'anonymous', label: 'Not signed in' },
  { value: 'member', label: 'Signed in' },
];

export function VisitorFields(): ReactNode {
  const { visitor } = useFormikContext<Question>().values;
  const namedUser = usePermission('users.manage')
    ? [{ value: 'user', label: 'A certain user' }]
    : [];
  return (
    <div className={styles.visitor}>
      <SelectField name="visitor" label="Visitor" options={[...visitors, ...namedUser]} />
      {visitor === 'member' && (
        <ComboBoxField name="group" label="In the group" placeholder="None" search={searchGroups} />
      )}
      {visitor === 'user' && <TextField name="username" label="Username" dir="ltr" isRequired />}
      <TextField name="languages" label="Browser languages" placeholder="de-CH, en" dir="ltr" />
    </div>
  );
}
