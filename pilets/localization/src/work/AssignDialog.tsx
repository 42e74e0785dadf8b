import { useQuery } from '@tanstack/react-query';
import { DateTimeField, FormDialog, SelectField } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { LocalizationRow } from '../explorers/localizationsApi';
import { localeNames } from '../locales/localeNames';
import { assignLocalizations, translatorsQuery, type LocalizationSelection } from './workApi';

interface AssignDialogProps {
  title: string;
  selection: LocalizationSelection;
  present?: LocalizationRow['assignment'];
  onDone?: () => void;
  onClose: () => void;
}

export function AssignDialog({
  title,
  selection,
  present,
  onDone,
  onClose,
}: AssignDialogProps): ReactNode {
  const { data: translators = [] } = useQuery(translatorsQuery);
  const options = translators.map(({ id, displayName, locales }) => ({
    value: id,
    label: displayName,
    description: localeNames(locales) || undefined,
  }));
  return (
    <FormDialog
      {...{ title, onClose }}
      submitLabel={({ userId }) => (userId ? 'Assign' : 'Assign to nobody')}
      initialValues={{ userId: present?.userId ?? null, dueAt: present?.dueAt ?? null }}
      onSubmit={(values) => assignLocalizations({ ...values, selection }).then(onDone)}
    >
      <SelectField
        name="userId"
        label="Person"
        noneLabel="Nobody"
        options={options}
        help="They get a notice, and find it in “My work”."
        autoFocus
      />
      <DateTimeField name="dueAt" label="Due" />
    </FormDialog>
  );
}
