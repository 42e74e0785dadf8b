import { useQuery } from '@tanstack/react-query';
import { localeOption, localesQuery, searchPages } from '@waystation/portal';
import { ComboBoxField, FormDialog, SelectField, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';
import { mixed, object } from 'yup';
import { relate, type Member, type RelationType } from './relationsApi';

interface RelateDialogProps {
  from: Member;
  types: readonly RelationType[];
  onClose: () => void;
}

interface Values {
  type: string;
  to: Option | null;
  locale: string | null;
}

const schema = object({ to: mixed().required('Choose a page.') });

export function RelateDialog({ from, types, onClose }: RelateDialogProps): ReactNode {
  const { data: locales = [] } = useQuery(localesQuery);
  const typeOptions = types.map(({ key, name, isCircle }) => ({
    value: key,
    label: name,
    description: isCircle ? 'A circle: it also joins all that either page is joined to' : undefined,
  }));
  return (
    <FormDialog<Values>
      title="Add a relation"
      submitLabel="Add"
      initialValues={{ type: types[0]?.key ?? '', to: null, locale: null }}
      schema={schema}
      onSubmit={({ type, to, locale }) =>
        relate({ type, from, to: { pageId: to?.value ?? '', locale } })
      }
      onClose={onClose}
    >
      <SelectField name="type" label="Relation" options={typeOptions} />
      <ComboBoxField name="to" label="Page" search={searchPages} />
      <SelectField
        name="locale"
        label="In"
        noneLabel="Its source locale"
        options={locales.map(localeOption)}
      />
    </FormDialog>
  );
}
