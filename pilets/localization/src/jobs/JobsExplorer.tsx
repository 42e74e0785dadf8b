import { usePermission } from '@waystation/portal';
import { Explorer, Muted, RelativeTime, TwoLines } from '@waystation/ui';
import { FileOutput } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from '../exchange/exchange.module.css';
import { localeNames } from '../locales/localeNames';
import { jobPath } from '../paths';
import { jobsKey, listJobs, type Job, type JobRow } from './jobsApi';
import { jobActions, JobBadge, jobLooks } from './jobStates';

const states = Object.keys(jobLooks) as Job['state'][];

function Subject({ id, pages: [first], pageCount, moduleTitle }: JobRow): ReactNode {
  return (
    <TwoLines
      title={
        <>
          <bdi>{first?.title ?? 'A deleted page'}</bdi>
          {pageCount > 1 && ` and ${(pageCount - 1).toLocaleString('en')} more`}
        </>
      }
      note={`Job ${id} · ${moduleTitle}`}
    />
  );
}

export function JobsExplorer(): ReactNode {
  return (
    <Explorer
      title="Translation jobs"
      noun={{ one: 'job', other: 'jobs' }}
      queryKey={[...jobsKey, 'list']}
      load={listJobs}
      filters={[
        {
          name: 'state',
          label: 'State',
          options: states.map((value) => ({ value, label: jobLooks[value].label })),
        },
      ]}
      toFilter={({ search, state }) => ({ search, state: states.find((one) => one === state) })}
      defaultSort={{ by: 'CREATED_AT', direction: 'DESC' }}
      rowHref={({ id }) => jobPath(id)}
      rowHeight={60}
      columns={[
        { header: 'Pages', width: '2fr', cell: (job) => <Subject {...job} /> },
        { header: 'Into', cell: ({ locales }) => localeNames(locales) },
        { header: 'State', width: 120, cell: ({ state }) => <JobBadge state={state} /> },
        {
          header: 'Last word',
          width: '2.4fr',
          cell: ({ message }) => (
            <span className={styles.clamped} title={message}>
              <Muted>{message}</Muted>
            </span>
          ),
        },
        {
          header: 'Started',
          width: 136,
          sortBy: 'CREATED_AT',
          firstDirection: 'DESC',
          cell: ({ createdAt }) => <RelativeTime value={createdAt} />,
        },
      ]}
      rowActions={usePermission('pages.edit') ? jobActions : undefined}
      empty={{
        icon: <FileOutput />,
        children:
          'With a translation module in the config, “Translate…” on a page starts a job. Without one, it gives a download.',
      }}
    />
  );
}
