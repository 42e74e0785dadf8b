import { useQuery } from '@tanstack/react-query';
import { usePermission, useResolveRoute, useRouteParam } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import {
  Facts,
  Loaded,
  Muted,
  Notice,
  RelativeTime,
  Section,
  Stack,
  Station,
  StatusList,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { resultOf } from '../exchange/outcomes';
import { localeNames } from '../locales/localeNames';
import { importPath } from '../paths';
import { jobQuery, type WholeJob } from './jobsApi';
import { jobActions, JobBadge, jobLooks } from './jobStates';

function Pages({ pages, locales }: WholeJob): ReactNode {
  const resolveRoute = useResolveRoute();
  const items = pages.map(({ id, title }) => ({
    id,
    label: title,
    status: (
      <Stack direction="row" gap={3}>
        {locales.map((locale) => (
          <Link
            key={locale}
            to={
              resolveRoute('localization-details', {
                serviceId: 'waystation',
                entityType: 'page',
                entityId: id,
                locale,
              }) ?? ''
            }
          >
            {localeName(locale)}
          </Link>
        ))}
      </Stack>
    ),
  }));
  return <StatusList label="Pages" items={items} />;
}

function Results({ imports }: WholeJob): ReactNode {
  if (imports.length === 0)
    return <Muted>Each delivery gets a report here, for whoever started the job.</Muted>;
  const items = imports.map((report) => ({
    id: report.id,
    label: `${localeNames(report.locales)}: ${report.fileName}`,
    status: <Link to={importPath(report.id)}>{resultOf(report)}</Link>,
  }));
  return <StatusList label="Results" items={items} />;
}

export function JobDetails(): ReactNode {
  const query = useQuery(jobQuery(useRouteParam('jobId')));
  const canEdit = usePermission('pages.edit');
  return (
    <Loaded query={query} noun="job">
      {(job) => (
        <Station
          title={`Job ${job.id}`}
          subtitle={<JobBadge state={job.state} />}
          actions={canEdit ? jobActions(job) : []}
          width="form"
        >
          <Notice tone={jobLooks[job.state].tone}>{job.message || 'It is about to start.'}</Notice>
          <Facts
            facts={[
              { label: 'Sent to', value: job.moduleTitle },
              { label: 'Started by', value: <bdi>{job.createdBy}</bdi> },
              { label: 'Started', value: <RelativeTime value={job.createdAt} /> },
              { label: 'Last news', value: <RelativeTime value={job.updatedAt} /> },
            ]}
          />
          <Section title="Pages">
            <Pages {...job} />
          </Section>
          <Section title="Results">
            <Results {...job} />
          </Section>
        </Station>
      )}
    </Loaded>
  );
}
