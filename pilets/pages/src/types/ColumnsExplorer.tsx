import { useQuery } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import { Explorer, Muted, Stack } from '@waystation/ui';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ColumnDialog } from './ColumnDialog';
import { FieldBadges } from './FieldBadges';
import { listRows } from './listRows';
import { catalogueQuery, deleteColumn, fieldTypeTitle, type Column } from './typesApi';

export function ColumnsExplorer(): ReactNode {
  const { data: catalogue } = useQuery(catalogueQuery);
  const [editing, setEditing] = useState<{ column?: Column }>();
  return (
    <>
      <Explorer
        title="Site columns"
        noun={{ one: 'column', other: 'columns' }}
        queryKey={['content-types', 'column-list']}
        toFilter={({ search }) => ({ search })}
        load={async (request) =>
          listRows(
            (await queryClient.fetchQuery(catalogueQuery)).columns,
            ({ label }) => label,
            request,
          )
        }
        columns={[
          { header: 'Label', width: '1.4fr', cell: ({ label }) => <bdi>{label}</bdi> },
          { header: 'Key', cell: ({ key }) => <code>{key}</code> },
          {
            header: 'Field type',
            cell: ({ type }) => catalogue && fieldTypeTitle(catalogue, type),
          },
          {
            header: 'Rules',
            width: 184,
            cell: (column) => (
              <Stack direction="row" gap={1}>
                <FieldBadges field={column} />
              </Stack>
            ),
          },
          { header: 'Used by', cell: ({ usedBy }) => usedBy.join(', ') || <Muted>No type</Muted> },
        ]}
        rowActions={(column) => [
          { label: 'Edit', icon: <Pencil />, onAction: () => setEditing({ column }) },
          {
            label: 'Delete',
            icon: <Trash2 />,
            tone: 'danger',
            confirm: {
              title: `Delete the column “${column.label}”?`,
              message: 'A column can be deleted only while no type has it.',
              confirmLabel: 'Delete',
              tone: 'danger',
            },
            onAction: () => deleteColumn(column.key),
            doneMessage: 'Column deleted',
          },
        ]}
        actions={[
          { label: 'New column', icon: <Plus />, isPrimary: true, onAction: () => setEditing({}) },
        ]}
      />
      {editing && catalogue && (
        <ColumnDialog {...editing} catalogue={catalogue} onClose={() => setEditing(undefined)} />
      )}
    </>
  );
}
