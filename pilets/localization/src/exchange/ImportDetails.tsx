import { useQuery } from '@tanstack/react-query';
import { useResolveLink, useRouteParam } from '@waystation/portal';
import { counted, Explorer, Loaded, Muted, ProgressBar, Stack, Station } from '@waystation/ui';
import { FileCheck, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { paths } from '../paths';
import {
  applyImport,
  discardImport,
  importQuery,
  importsKey,
  isUnderWay,
  unitsOf,
} from './importsApi';
import type { TranslationImport } from './importsApi';
import { ImportSummary } from './ImportSummary';
import { ImportBadge, outcomeLooks, outcomes, writtenCountOf } from './outcomes';
import { unitColumns } from './unitColumns';

function Progress({ fileName, state, handledCount, unitCount }: TranslationImport): ReactNode {
  return (
    <Station title={fileName} subtitle={<ImportBadge state={state} />} width="form">
      <Stack>
        <ProgressBar
          label={state === 'CHECKING' ? 'Checking' : 'Importing'}
          value={handledCount}
          max={unitCount}
          valueLabel={`${handledCount.toLocaleString('en')} of ${counted(unitCount, 'unit')}`}
        />
        <Muted>You can leave. It carries on, and stays under Imports.</Muted>
      </Stack>
    </Station>
  );
}

function Report({ report }: { report: TranslationImport }): ReactNode {
  const { id, fileName, state, tallies } = report;
  const resolveLink = useResolveLink();
  const [overwrites, setOverwrites] = useState(false);
  const edited = tallies.find(({ outcome }) => outcome === 'EDITED');
  const editCount = edited ? edited.count - edited.writtenCount : 0;
  const count = (state === 'APPLIED' ? 0 : writtenCountOf(report)) + (overwrites ? editCount : 0);
  return (
    <Explorer
      title={fileName}
      noun={{ one: 'unit', other: 'units' }}
      queryKey={[...importsKey, id, state]}
      load={unitsOf(id)}
      filters={[
        {
          name: 'outcome',
          label: 'Outcome',
          options: tallies.map(({ outcome }) => ({
            value: outcome,
            label: outcomeLooks[outcome].label,
          })),
        },
      ]}
      toFilter={({ search, outcome }) => ({
        search,
        outcome: outcomes.find((one) => one === outcome),
      })}
      defaultSort={{ by: 'OUTCOME', direction: 'ASC' }}
      rowHref={({ link }) => resolveLink(link)}
      rowHeight={60}
      columns={unitColumns}
      actions={[
        state !== 'APPLIED' && {
          label: 'Discard',
          icon: <Trash2 />,
          onAction: () => discardImport(id),
          unsavedWork: 'discard',
          redirectTo: paths.imports,
        },
        (count > 0 || state === 'FAILED') && {
          label: state === 'FAILED' ? 'Try again' : `Import ${counted(count, 'translation')}`,
          icon: <FileCheck />,
          isPrimary: true,
          onAction: () => applyImport(id, overwrites),
        },
      ]}
    >
      <ImportSummary {...{ report, editCount, overwrites }} onOverwrites={setOverwrites} />
    </Explorer>
  );
}

/** What a file would change, and afterwards what it did. */
export function ImportDetails(): ReactNode {
  const query = useQuery(importQuery(useRouteParam('importId')));
  return (
    <Loaded query={query} noun="import">
      {(report) =>
        isUnderWay(report) ? <Progress {...report} /> : <Report key={report.id} report={report} />
      }
    </Loaded>
  );
}
