import { downloadFile, useLocaleOptions, usePermission } from '@waystation/portal';
import { Explorer, Muted, RelativeTime, type BulkAction } from '@waystation/ui';
import { Download, FileInput, LibraryBig, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { deleteMemoryEntries, listMemory, memoryKey, type MemoryFilter } from './memoryApi';
import { MemoryImportDialog } from './MemoryImportDialog';
import { MemoryText } from './MemoryText';

const deletion: BulkAction<MemoryFilter> = {
  label: 'Delete',
  icon: <Trash2 />,
  tone: 'danger',
  confirm: (amount) => ({
    title: `Delete ${amount}?`,
    message: 'They are no longer suggested. The translations that they came from stay as they are.',
    confirmLabel: 'Delete',
    tone: 'danger',
  }),
  onAction: deleteMemoryEntries,
  doneMessage: (amount) => `Deleted ${amount}`,
};

export function MemoryExplorer(): ReactNode {
  const options = useLocaleOptions();
  const canCurate = usePermission('localization.curate');
  const [isImporting, setImporting] = useState(false);
  const [params] = useSearchParams();
  const search = params.get('search') ?? '';
  const shown = new URLSearchParams({
    search,
    sourceLocale: params.get('from') ?? '',
    locale: params.get('to') ?? '',
  });
  return (
    <Explorer
      title="Translation memory"
      noun={{ one: 'pair', other: 'pairs' }}
      queryKey={memoryKey}
      load={listMemory}
      filters={[
        { name: 'from', label: 'From', options },
        { name: 'to', label: 'To', options },
      ]}
      toFilter={({ search, from, to }): MemoryFilter => ({
        search,
        sourceLocale: from,
        locale: to,
      })}
      defaultSort={{ by: 'UPDATED_AT', direction: 'DESC' }}
      rowHeight={60}
      columns={[
        {
          header: 'Source',
          width: '3fr',
          cell: ({ source, sourceLocale }) => (
            <MemoryText html={source} locale={sourceLocale} search={search} isShort />
          ),
        },
        {
          header: 'Translation',
          width: '3fr',
          cell: ({ target, locale }) => (
            <MemoryText html={target} locale={locale} search={search} isShort />
          ),
        },
        {
          header: 'Locales',
          width: 112,
          cell: ({ sourceLocale, locale }) => `${sourceLocale} → ${locale}`,
        },
        {
          header: 'Origin',
          width: '1.3fr',
          cell: ({ origin }) => (
            <Muted>
              <bdi>{origin}</bdi>
            </Muted>
          ),
        },
        {
          header: 'Added',
          width: 136,
          sortBy: 'UPDATED_AT',
          firstDirection: 'DESC',
          cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
        },
      ]}
      actions={[
        {
          label: 'Export TMX',
          icon: <Download />,
          onAction: () => downloadFile(`/api/v1/memory.tmx?${shown}`),
        },
        canCurate && { label: 'Import…', icon: <FileInput />, onAction: () => setImporting(true) },
      ]}
      bulkActions={[canCurate && deletion]}
      empty={{
        icon: <LibraryBig />,
        children:
          'Each translation that is approved comes here, and is suggested for similar text.',
      }}
    >
      {isImporting && <MemoryImportDialog onClose={() => setImporting(false)} />}
    </Explorer>
  );
}
