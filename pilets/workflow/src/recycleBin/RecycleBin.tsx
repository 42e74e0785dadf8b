import { useQuery } from '@tanstack/react-query';
import { usePermission, useResolveRoute } from '@waystation/portal';
import {
  Button,
  counted,
  Explorer,
  FormDialog,
  Muted,
  Notice,
  notify,
  RelativeTime,
  RequestError,
  ShortList,
  TextField,
  type Confirmation,
} from '@waystation/ui';
import { ArchiveRestore, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import {
  binKey,
  eraseItems,
  listDeletedItems,
  restoreItem,
  restoreItems,
  typesQuery,
} from './recycleBinApi';
import type { BinFilter, DeletedItem, RestoreReport } from './recycleBinApi';

function Refusals({
  refusals,
  onDismiss,
}: Pick<RestoreReport, 'refusals'> & { onDismiss: () => void }): ReactNode {
  return (
    <Notice
      tone="warning"
      title="These stay in the bin. Restore each by itself."
      action={
        <Button size="small" onPress={onDismiss}>
          Dismiss
        </Button>
      }
    >
      <ShortList label="Not restored" items={refusals}>
        {({ title, message }) => (
          <>
            <bdi>{title}</bdi>: {message}
          </>
        )}
      </ShortList>
    </Notice>
  );
}

function erasing(what: string): Confirmation {
  return {
    title: `Delete ${what} for good?`,
    message: 'Content, files, translations and history are erased. This cannot be undone.',
    confirmLabel: 'Delete for good',
    tone: 'danger',
  };
}

export function RecycleBin(): ReactNode {
  const { data: types = [] } = useQuery(typesQuery);
  const [clash, setClash] = useState<{ item: DeletedItem; freeName: string }>();
  const [refusals, setRefusals] = useState<RestoreReport['refusals']>([]);
  const canErase = usePermission('workflow.erase');
  const { data: totalCount = 0 } = useQuery({
    queryKey: [...binKey, 'count'],
    queryFn: async () => (await listDeletedItems({ limit: 1 })).totalCount,
    enabled: canErase,
  });
  const resolveRoute = useResolveRoute();
  const navigate = useNavigate();

  async function restore({ id, type, title }: DeletedItem, name?: string): Promise<void> {
    await restoreItem(id, name);
    const path = resolveRoute(`${type}-details`, id);
    notify({
      title: `Restored “${title}”`,
      message: 'Restoring publishes nothing.',
      action: path ? { label: 'Open', onAction: () => void navigate(path) } : undefined,
    });
  }

  async function restoreOrAskForName(item: DeletedItem): Promise<void> {
    try {
      await restore(item);
    } catch (error) {
      if (!(error instanceof RequestError) || error.code !== 'NAME_TAKEN') throw error;
      setClash({ item, freeName: String(error.details.freeName ?? item.name) });
    }
  }

  return (
    <Explorer
      title="Recycle bin"
      noun={{ one: 'item', other: 'items' }}
      queryKey={binKey}
      load={listDeletedItems}
      filters={[
        {
          name: 'type',
          label: 'Type',
          options: types.map(({ type, title }) => ({ value: type, label: title })),
        },
      ]}
      toFilter={({ search, type }): BinFilter => ({ search, type })}
      defaultSort={{ by: 'DELETED_AT', direction: 'DESC' }}
      columns={[
        { header: 'Title', width: '2fr', sortBy: 'TITLE', cell: ({ title }) => <bdi>{title}</bdi> },
        { header: 'Name', cell: ({ name }) => <bdi>{name}</bdi> },
        {
          header: 'Type',
          width: 136,
          cell: (item) => types.find(({ type }) => type === item.type)?.title,
        },
        { header: 'Deleted by', cell: ({ deletedBy }) => <bdi>{deletedBy}</bdi> },
        {
          header: 'Deleted',
          width: 136,
          sortBy: 'DELETED_AT',
          firstDirection: 'DESC',
          cell: ({ deletedAt }) => <RelativeTime value={deletedAt} />,
        },
      ]}
      rowActions={(item) => [
        { label: 'Restore', icon: <ArchiveRestore />, onAction: () => restoreOrAskForName(item) },
        canErase && {
          label: 'Delete for good',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: erasing(`“${item.title}”`),
          onAction: () => eraseItems({ ids: [item.id] }),
          doneMessage: `Deleted “${item.title}” for good`,
        },
      ]}
      actions={[
        totalCount > 0 && {
          label: 'Empty the bin',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: erasing(`the bin’s ${counted(totalCount, 'item')}`),
          onAction: () => eraseItems({ filter: {}, exceptIds: [] }),
          doneMessage: 'Emptied the recycle bin',
        },
      ]}
      bulkActions={[
        {
          label: 'Restore',
          icon: <ArchiveRestore />,
          async onAction(selection) {
            const report = await restoreItems(selection);
            setRefusals(report.refusals);
            return report.restoredCount;
          },
          doneMessage: (amount) => `Restored ${amount}`,
        },
        canErase && {
          label: 'Delete for good',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: erasing,
          onAction: eraseItems,
          doneMessage: (amount) => `Deleted ${amount} for good`,
        },
      ]}
      empty={{
        icon: <Trash2 />,
        title: 'The recycle bin is empty',
        children:
          'What is deleted waits here, and comes back with its translations and its history.',
      }}
    >
      {refusals.length > 0 && <Refusals refusals={refusals} onDismiss={() => setRefusals([])} />}
      {clash && (
        <FormDialog
          title={`Restore “${clash.item.title}” under another name`}
          submitLabel="Restore"
          initialValues={{ name: clash.freeName }}
          onSubmit={({ name }) => restore(clash.item, name)}
          onClose={() => setClash(undefined)}
        >
          <Muted>
            Something else is called <bdi>“{clash.item.name}”</bdi> by now.
          </Muted>
          <TextField name="name" label="Name" isRequired autoFocus />
        </FormDialog>
      )}
    </Explorer>
  );
}
