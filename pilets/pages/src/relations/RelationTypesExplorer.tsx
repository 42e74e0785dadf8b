import { queryClient } from '@waystation/portal';
import { CheckboxField, Explorer, FormDialog, Muted, TextField } from '@waystation/ui';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { listRows } from '../types/listRows';
import {
  deleteRelationType,
  relationsKey,
  relationTypesQuery,
  saveRelationType,
  type RelationType,
} from './relationsApi';

const schema = object({ name: string().trim().required('Enter a name.') });

function TypeDialog({
  type,
  onClose,
}: {
  type: Partial<RelationType>;
  onClose: () => void;
}): ReactNode {
  const { key, name = '', isCircle = true } = type;
  return (
    <FormDialog
      title={key ? `Rename “${name}”` : 'New relation type'}
      submitLabel={key ? 'Rename' : 'Create'}
      initialValues={{ name, isCircle }}
      schema={schema}
      onSubmit={(values) => saveRelationType({ ...values, key })}
      onClose={onClose}
    >
      <TextField name="name" label="Name" autoFocus />
      {!key && (
        <CheckboxField
          name="isCircle"
          label="Circle"
          help="Joining two pages also joins all that they are joined to. This cannot change later."
        />
      )}
    </FormDialog>
  );
}

export function RelationTypesExplorer(): ReactNode {
  const [edited, setEdited] = useState<Partial<RelationType>>();
  return (
    <Explorer
      title="Relation types"
      noun={{ one: 'type', other: 'types' }}
      queryKey={[...relationsKey, 'list']}
      toFilter={({ search }) => ({ search })}
      load={async (request) =>
        listRows(await queryClient.fetchQuery(relationTypesQuery), ({ name }) => name, request)
      }
      columns={[
        { header: 'Name', cell: ({ name }) => <bdi>{name}</bdi> },
        { header: 'Key', cell: ({ key }) => <code>{key}</code> },
        { header: 'Joins', cell: ({ isCircle }) => (isCircle ? 'Circles' : 'Pairs') },
        {
          header: 'Note',
          width: '2fr',
          cell: ({ isBuiltIn }) =>
            isBuiltIn && <Muted>Built in. It joins the variations of a page.</Muted>,
        },
      ]}
      rowActions={({ isBuiltIn, ...type }) => [
        !isBuiltIn && { label: 'Rename', icon: <Pencil />, onAction: () => setEdited(type) },
        !isBuiltIn && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete the relation type “${type.name}”?`,
            message: 'A type can be deleted only while it joins no pages.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteRelationType(type.key),
          doneMessage: 'Relation type deleted',
        },
      ]}
      actions={[
        { label: 'New type', icon: <Plus />, isPrimary: true, onAction: () => setEdited({}) },
      ]}
    >
      {edited && <TypeDialog type={edited} onClose={() => setEdited(undefined)} />}
    </Explorer>
  );
}
