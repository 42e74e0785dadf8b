import { useQuery } from '@tanstack/react-query';
import { ActionButton, Notice, ProgressBar, type Noun } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type ResultOf } from '../graphql';
import type { RouteSegments } from '../piletApi';
import { queryClient } from '../queryClient';
import { request } from '../request';
import { useResolveRoute } from '../routes';
import styles from './bulkRuns.module.css';

const runsDocument = graphql(`
  query BulkRuns($type: String!) {
    bulkRuns(type: $type) {
      id
      doing
      done
      totalCount
      handledCount
      skippedCount
      refusedCount
      refusals {
        title
        message
        link {
          station
          segments
        }
      }
    }
  }
`);

const dismissDocument = graphql(`
  mutation DismissBulkRun($id: ID!) {
    dismissBulkRun(id: $id)
  }
`);

type Run = ResultOf<typeof runsDocument>['bulkRuns'][number];

const bulkRunsKey = ['bulk runs'];

/** Has `BulkRuns` show a run that has just been started. */
export function refreshBulkRuns(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: bulkRunsKey });
}

const figure = (count: number): string => count.toLocaleString('en');
const isUnderWay = ({ handledCount, totalCount }: Run): boolean => handledCount < totalCount;

function Refusals({ refusals, refusedCount }: Run): ReactNode {
  const resolveRoute = useResolveRoute();
  return (
    <ul className={styles.refusals} aria-label="Left out" tabIndex={0}>
      {refusals.map(({ title, message, link }, index) => {
        const path = resolveRoute(link.station, link.segments as RouteSegments);
        const name = <bdi>{title}</bdi>;
        return (
          <li key={index}>
            {path ? <Link to={path}>{name}</Link> : name}: {message}
          </li>
        );
      })}
      {refusedCount > refusals.length && (
        <li>And {figure(refusedCount - refusals.length)} more.</li>
      )}
    </ul>
  );
}

function RunNotice({ run, noun }: { run: Run; noun: Noun }): ReactNode {
  const { id, doing, done, totalCount, handledCount, skippedCount, refusedCount } = run;
  const all = `${figure(totalCount)} ${totalCount === 1 ? noun.one : noun.other}`;
  const dismiss = (
    <ActionButton
      label={isUnderWay(run) ? 'Stop' : 'Dismiss'}
      size="small"
      onAction={async () => {
        await request(dismissDocument, { id });
        await refreshBulkRuns();
      }}
    />
  );
  if (isUnderWay(run)) {
    return (
      <Notice action={dismiss}>
        <ProgressBar
          label={doing}
          value={handledCount}
          max={totalCount}
          valueLabel={`${figure(handledCount)} of ${all}`}
        />
      </Notice>
    );
  }
  const doneCount = totalCount - skippedCount - refusedCount;
  return (
    <Notice
      tone={refusedCount > 0 ? 'warning' : 'success'}
      title={doneCount === totalCount ? `${done} ${all}` : `${done} ${figure(doneCount)} of ${all}`}
      action={dismiss}
    >
      {doneCount < totalCount && (
        <>
          {skippedCount > 0 && <p>For {figure(skippedCount)} there was nothing to do.</p>}
          {refusedCount > 0 && <Refusals {...run} />}
        </>
      )}
    </Notice>
  );
}

/**
 * The progress and the outcome of the viewer's bulk runs, which outlast a reload.
 *
 * @example <Explorer …><BulkRuns type="page" noun={noun} /></Explorer>
 */
export function BulkRuns({ type, noun }: { type: string; noun: Noun }): ReactNode {
  const { data: runs = [] } = useQuery({
    queryKey: [...bulkRunsKey, type],
    queryFn: async () => (await request(runsDocument, { type })).bulkRuns,
    refetchInterval: ({ state }) => (state.data?.some(isUnderWay) ? 500 : false),
  });
  return runs.map((run) => <RunNotice key={run.id} run={run} noun={noun} />);
}
