import { useQuery } from '@tanstack/react-query';
import { ActionButton, Notice, ProgressBar, type Noun } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type ResultOf } from '../graphql';
import type { RouteSegments } from '../piletApi';
import { queryClient } from '../queryClient';
import { request } from '../request';
import { useResolveRoute } from '../routes';
import styles from './workflow.module.css';

const runsDocument = graphql(`
  query BulkRuns($type: String!) {
    bulkRuns(type: $type) {
      id
      step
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

export const bulkRunsKey = ['bulk runs'];

const verbs: Record<Run['step'], [doing: string, done: string]> = {
  SUBMIT: ['Submitting', 'Submitted'],
  APPROVE: ['Approving', 'Approved'],
  REJECT: ['Rejecting', 'Rejected'],
  PUBLISH: ['Publishing', 'Published'],
  PUBLISH_DIRECTLY: ['Publishing', 'Published'],
  UNPUBLISH: ['Unpublishing', 'Unpublished'],
};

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
  const { id, step, totalCount, handledCount, skippedCount, refusedCount } = run;
  const [doing, done] = verbs[step];
  const all = `${figure(totalCount)} ${totalCount === 1 ? noun.one : noun.other}`;
  const dismiss = (
    <ActionButton
      label={isUnderWay(run) ? 'Stop' : 'Dismiss'}
      size="small"
      onAction={async () => {
        await request(dismissDocument, { id });
        await queryClient.invalidateQueries({ queryKey: bulkRunsKey });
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
 * The progress and the outcome of the viewer's bulk steps, which outlast a reload.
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
