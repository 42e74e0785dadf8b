import { useQuery } from '@tanstack/react-query';
import {
  BulkRuns,
  contentTypesQuery,
  EntityExplorer,
  localeOption,
  localesQuery,
  parseFieldFilters,
  StatusBadges,
  useAddToRelease,
  useBulkSteps,
  useDataHelper,
  usePermission,
  useTypeFilters,
  workflowFilter,
  workflowStateOf,
} from '@waystation/portal';
import { localeName } from '@waystation/translation';
import {
  Muted,
  publishStatusLabels,
  RelativeTime,
  TwoLines,
  type PublishStatus,
} from '@waystation/ui';
import { FileInput, FileOutput, FileText, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ImportPagesDialog } from './ImportPagesDialog';
import { deletePages, listPages, startBulkRun, type PageFilter } from './pagesApi';
import { pagePath, paths } from './paths';

const noun = { one: 'page', other: 'pages' };
const statuses: PublishStatus[] = ['DRAFT', 'LIVE', 'CHANGED'];

export function PagesExplorer(): ReactNode {
  const canEdit = usePermission('pages.edit');
  const { data: locales = [] } = useQuery(localesQuery);
  const { data: types = [] } = useQuery(contentTypesQuery);
  const typeFilters = useTypeFilters('page');
  const bulkSteps = useBulkSteps({
    editPermission: 'pages.edit',
    publishPermission: 'pages.publish',
    hasLocales: true,
    start: startBulkRun,
  });
  const addToRelease = useAddToRelease('page', listPages);
  const Translate = useDataHelper('translate-pages');
  const canImport = usePermission('bundles.import');
  const [isImporting, setImporting] = useState(false);
  const typeNames = new Map(
    types.filter(({ parent }) => parent).map(({ key, name }) => [key, name]),
  );

  return (
    <EntityExplorer
      entityType="page"
      title="Pages"
      noun={noun}
      queryKey={['pages']}
      load={listPages}
      filters={[
        {
          name: 'status',
          label: 'Status',
          options: statuses.map((status) => ({
            value: status.toLowerCase(),
            label: publishStatusLabels[status],
          })),
        },
        {
          name: 'liveIn',
          label: 'Live in',
          options: locales.map(localeOption),
        },
        workflowFilter,
        ...typeFilters,
      ]}
      toFilter={({ search, status, liveIn, workflow, type, fields }): PageFilter => ({
        type,
        fields: parseFieldFilters(fields),
        search,
        liveIn,
        workflow: workflowStateOf(workflow),
        status: statuses.find((known) => known.toLowerCase() === status),
      })}
      defaultSort={{ by: 'UPDATED_AT', direction: 'DESC' }}
      rowHref={({ id }) => pagePath(id)}
      rowHeight={60}
      columns={[
        {
          header: 'Title',
          width: '3fr',
          sortBy: 'TITLE',
          cell: ({ title, name, type }) => (
            <TwoLines
              title={<bdi>{title}</bdi>}
              note={<bdi>{[typeNames.get(type), name].filter(Boolean).join(' · ')}</bdi>}
            />
          ),
        },
        { header: 'Status', width: 176, cell: (page) => <StatusBadges {...page} /> },
        {
          header: 'Live in',
          width: '2fr',
          cell({ liveLocales }) {
            const names = liveLocales
              .map((tag) => localeName(tag))
              .toSorted()
              .join(', ');
            return names ? <span title={names}>{names}</span> : <Muted>None</Muted>;
          },
        },
        {
          header: 'Changed',
          width: 136,
          sortBy: 'UPDATED_AT',
          firstDirection: 'DESC',
          cell: ({ updatedAt, updatedBy }) => (
            <TwoLines title={<RelativeTime value={updatedAt} />} note={<bdi>{updatedBy}</bdi>} />
          ),
        },
      ]}
      actions={[
        canImport && { label: 'Import…', icon: <FileInput />, onAction: () => setImporting(true) },
        canEdit && { label: 'New page', icon: <Plus />, href: paths.create, isPrimary: true },
      ]}
      bulkActions={[
        ...bulkSteps,
        addToRelease,
        canEdit &&
          Translate && {
            label: 'Translate…',
            icon: <FileOutput />,
            renderDialog: ({ amount, ...dialog }) => <Translate {...dialog} what={amount} />,
          },
        canEdit && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: (amount) => ({
            title: `Delete ${amount}?`,
            message:
              'Live pages go offline at once, in every locale. They can be restored from the recycle bin.',
            confirmLabel: 'Delete',
            tone: 'danger',
          }),
          onAction: deletePages,
          doneMessage: (amount) => `Deleted ${amount}`,
        },
      ]}
      empty={{
        icon: <FileText />,
        children: canEdit
          ? 'Start with “New page”. It stays a draft, out of visitors’ sight, until you publish it.'
          : 'Pages show here once an editor has written one.',
      }}
    >
      <BulkRuns type="page" noun={noun} />
      {isImporting && <ImportPagesDialog onClose={() => setImporting(false)} />}
    </EntityExplorer>
  );
}
