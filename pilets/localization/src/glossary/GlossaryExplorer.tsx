import { downloadFile, useLocaleOptions, usePermission } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import { Badge, Button, Explorer, Muted, RelativeTime, type BulkAction } from '@waystation/ui';
import { BookA, Download, FileInput, Pencil, Plus, Trash2 } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import { deleteTerms, glossaryKey, listTerms, type Term, type TermFilter } from './glossaryApi';
import { GlossaryImportDialog } from './GlossaryImportDialog';
import { TermDialog } from './TermDialog';

const kinds = [
  { value: 'translated', label: 'Translated' },
  { value: 'kept', label: 'Do not translate' },
];

const deletion: BulkAction<TermFilter> = {
  label: 'Delete',
  icon: <Trash2 />,
  tone: 'danger',
  confirm: (amount) => ({
    title: `Delete ${amount}?`,
    message: 'Translations that use them stay as they are.',
    confirmLabel: 'Delete',
    tone: 'danger',
  }),
  onAction: deleteTerms,
  doneMessage: (amount) => `Deleted ${amount}`,
};

function Translations({ isTranslatable, translations }: Term): ReactNode {
  if (!isTranslatable) return <Badge tone="warning">Do not translate</Badge>;
  if (translations.length === 0) return <Muted>None yet</Muted>;
  return (
    <span>
      {translations.map(({ locale, text }, index) => (
        <Fragment key={locale}>
          <Muted>{`${index > 0 ? ' · ' : ''}${locale} `}</Muted>
          <bdi lang={locale}>{text}</bdi>
        </Fragment>
      ))}
    </span>
  );
}

export function GlossaryExplorer(): ReactNode {
  const canCurate = usePermission('localization.curate');
  const [edited, setEdited] = useState<Partial<Term>>();
  const [isImporting, setImporting] = useState(false);
  return (
    <Explorer
      title="Glossary"
      noun={{ one: 'term', other: 'terms' }}
      queryKey={glossaryKey}
      load={listTerms}
      filters={[
        { name: 'locale', label: 'Language', options: useLocaleOptions() },
        { name: 'kind', label: 'Kind', options: kinds },
      ]}
      toFilter={({ search, locale, kind }): TermFilter => ({
        search,
        locale,
        isTranslatable: kind ? kind === 'translated' : undefined,
      })}
      defaultSort={{ by: 'TEXT', direction: 'ASC' }}
      columns={[
        {
          header: 'Term',
          width: '1.5fr',
          sortBy: 'TEXT',
          cell: ({ text, locale }) => <bdi lang={locale}>{text}</bdi>,
        },
        { header: 'Language', cell: ({ locale }) => localeName(locale) },
        { header: 'Translations', width: '3fr', cell: (term) => <Translations {...term} /> },
        {
          header: 'Note',
          width: '2fr',
          cell: ({ description }) => (
            <Muted>
              <bdi>{description}</bdi>
            </Muted>
          ),
        },
        {
          header: 'Changed',
          width: 136,
          sortBy: 'UPDATED_AT',
          firstDirection: 'DESC',
          cell: ({ updatedAt }) => <RelativeTime value={updatedAt} />,
        },
      ]}
      actions={[
        {
          label: 'Export CSV',
          icon: <Download />,
          onAction: () => downloadFile('/api/v1/glossary.csv'),
        },
        canCurate && { label: 'Import…', icon: <FileInput />, onAction: () => setImporting(true) },
        canCurate && {
          label: 'New term',
          icon: <Plus />,
          isPrimary: true,
          onAction: () => setEdited({}),
        },
      ]}
      rowActions={
        canCurate
          ? (term) => [{ label: 'Edit', icon: <Pencil />, onAction: () => setEdited(term) }]
          : undefined
      }
      bulkActions={[canCurate && deletion]}
      empty={{
        icon: <BookA />,
        children:
          'Terms are marked in the source text, and translators are warned when they use another word.',
        action: canCurate && <Button onPress={() => setEdited({})}>Add the first term</Button>,
      }}
    >
      {edited && <TermDialog term={edited} onClose={() => setEdited(undefined)} />}
      {isImporting && <GlossaryImportDialog onClose={() => setImporting(false)} />}
    </Explorer>
  );
}
