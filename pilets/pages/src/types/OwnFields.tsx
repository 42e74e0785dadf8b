import { familyOf, fieldPanelSchema, fieldsOfType, type Field } from '@waystation/content';
import type { StoredContentType } from '@waystation/portal';
import {
  Button,
  FormDialog,
  Menu,
  Muted,
  Section,
  SelectField,
  Stack,
  type Action,
  type Optional,
} from '@waystation/ui';
import { ArrowDown, ArrowUp, Columns3, Pencil, Plus, RefreshCw, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { ColumnDialog } from './ColumnDialog';
import { FieldRow, isBehindColumn } from './FieldRow';
import styles from './types.module.css';
import { fieldTypeTitle, updateType, type Catalogue, type FieldUse } from './typesApi';
import { UseFields } from './UseFields';

interface OwnFieldsProps {
  type: StoredContentType;
  types: readonly StoredContentType[];
  catalogue: Catalogue;
}

type OpenDialog = { kind: 'new' | 'existing' } | { kind: 'use' | 'column'; field: Field };

export function OwnFields({ type, types, catalogue }: OwnFieldsProps): ReactNode {
  const [dialog, setDialog] = useState<OpenDialog>();
  const onClose = (): void => setDialog(undefined);
  const uses: FieldUse[] = type.ownFields.map(({ key }) => ({ key }));
  const save = (ownFields: FieldUse[]): Promise<unknown> =>
    updateType({ key: type.key, baseRevision: type.revision, ownFields });
  const add = (key: string): Promise<unknown> => save([...uses, { key }]);
  const change = (next: FieldUse): Promise<unknown> =>
    save(uses.map((use) => (use.key === next.key ? next : use)));

  const taken = familyOf(types, type.key).flatMap((key) =>
    fieldsOfType(types, key).map((field) => field.key),
  );
  const free = catalogue.columns.filter(({ key }) => !taken.includes(key));

  function actionsFor(field: Field, index: number): Optional<Action>[] {
    const others = uses.toSpliced(index, 1);
    const moveTo = (to: number) => () => save(others.toSpliced(to, 0, { key: field.key }));
    return [
      {
        label: 'Edit for this type',
        icon: <Pencil />,
        onAction: () => setDialog({ kind: 'use', field }),
      },
      {
        label: 'Edit the column',
        icon: <Columns3 />,
        onAction: () => setDialog({ kind: 'column', field }),
      },
      isBehindColumn(catalogue, field) && {
        label: 'Update from the column',
        icon: <RefreshCw />,
        onAction: () => change({ key: field.key, refresh: true }),
      },
      index > 0 && { label: 'Move up', icon: <ArrowUp />, onAction: moveTo(index - 1) },
      index < others.length && {
        label: 'Move down',
        icon: <ArrowDown />,
        onAction: moveTo(index + 1),
      },
      {
        label: 'Remove',
        icon: <Trash2 />,
        tone: 'danger',
        confirm: {
          title: `Remove “${field.label}” from ${type.name}?`,
          message:
            'Its values leave the editor and the live site at once. They are kept, and come back with the field.',
          confirmLabel: 'Remove',
          tone: 'danger',
        },
        onAction: () => save(others),
      },
    ];
  }

  return (
    <Section title="Fields">
      {uses.length === 0 ? (
        <Muted>
          None of its own yet. Make a column for each, or add one that other types have.
        </Muted>
      ) : (
        <ul className={styles.fields}>
          {type.ownFields.map((field, index) => (
            <FieldRow key={field.key} field={field} catalogue={catalogue}>
              <Menu label={`Actions for ${field.label}`} actions={actionsFor(field, index)} />
            </FieldRow>
          ))}
        </ul>
      )}
      <Stack direction="row">
        <Button variant="primary" icon={<Plus />} onPress={() => setDialog({ kind: 'new' })}>
          New column
        </Button>
        <Button isDisabled={free.length === 0} onPress={() => setDialog({ kind: 'existing' })}>
          Add an existing column
        </Button>
      </Stack>

      {dialog?.kind === 'new' && (
        <ColumnDialog catalogue={catalogue} onCreated={add} onClose={onClose} />
      )}
      {dialog?.kind === 'column' && (
        <ColumnDialog
          catalogue={catalogue}
          column={catalogue.columns.find(({ key }) => key === dialog.field.key)}
          onClose={onClose}
        />
      )}
      {dialog?.kind === 'existing' && (
        <FormDialog
          title="Add an existing column"
          submitLabel="Add column"
          initialValues={{ key: '' }}
          schema={object({ key: string().required('Choose a column.') })}
          onSubmit={({ key }) => add(key)}
          onClose={onClose}
        >
          <SelectField
            name="key"
            label="Column"
            autoFocus
            options={free.map(({ key, label, type }) => ({
              value: key,
              label,
              description: fieldTypeTitle(catalogue, type),
            }))}
          />
        </FormDialog>
      )}
      {dialog?.kind === 'use' && (
        <FormDialog
          title={`“${dialog.field.label}” in ${type.name}`}
          submitLabel="Save"
          initialValues={dialog.field}
          schema={object({ panel: fieldPanelSchema })}
          onSubmit={({ key, isRequired, isLocalizable, panel }) =>
            change({ key, isRequired, isLocalizable, panel })
          }
          onClose={onClose}
        >
          <UseFields />
        </FormDialog>
      )}
    </Section>
  );
}
