import { Button, Explorer, RelativeTime } from '@waystation/ui';
import { FileInput } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { localeNames } from '../locales/localeNames';
import { importPath } from '../paths';
import { ImportDialog } from './ImportDialog';
import { importsKey, listImports } from './importsApi';
import { ImportBadge, resultOf } from './outcomes';

export function ImportsExplorer(): ReactNode {
  const [isImporting, setImporting] = useState(false);
  const start = (): void => setImporting(true);
  return (
    <Explorer
      title="Imports"
      noun={{ one: 'file', other: 'files' }}
      queryKey={[...importsKey, 'list']}
      load={listImports}
      toFilter={({ search }) => ({ search })}
      defaultSort={{ by: 'CREATED_AT', direction: 'DESC' }}
      rowHref={({ id }) => importPath(id)}
      columns={[
        { header: 'File', width: '2fr', cell: ({ fileName }) => <bdi>{fileName}</bdi> },
        { header: 'Locale', cell: ({ locales }) => localeNames(locales) },
        { header: 'State', width: 152, cell: ({ state }) => <ImportBadge state={state} /> },
        { header: 'Result', width: '1.6fr', cell: resultOf },
        { header: 'By', cell: ({ createdBy }) => <bdi>{createdBy}</bdi> },
        {
          header: 'Added',
          width: 136,
          sortBy: 'CREATED_AT',
          firstDirection: 'DESC',
          cell: ({ createdAt }) => <RelativeTime value={createdAt} />,
        },
      ]}
      actions={[{ label: 'Import…', icon: <FileInput />, isPrimary: true, onAction: start }]}
      empty={{
        icon: <FileInput />,
        children:
          'To send work out, select it under Localizations and choose “Export…”. What comes back is imported here.',
        action: <Button onPress={start}>Import the first file</Button>,
      }}
    >
      {isImporting && <ImportDialog onClose={() => setImporting(false)} />}
    </Explorer>
  );
}
