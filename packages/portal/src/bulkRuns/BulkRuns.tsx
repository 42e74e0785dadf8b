import { useQuery } from '@tanstack/react-query';
import {
  ActionButton,
  counted,
  LinkedName,
  Notice,
  ProgressBar,
  ShortList,
  type Noun,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../graphql';
import { queryClient } from '../queryClient';
import { request } from '../request';
import { useResolveLink } from '../routes';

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
  const resolveLink = useResolveLink();
  return (
    <ShortList label="Left out" items={refusals} totalCount={refusedCount}>
      {({ title, message, link }) => (
        <>
          <LinkedName href={resolveLink(link)}>{title}</LinkedName>: {message}
        </>
      )}
    </ShortList>
  );
}

function RunNotice({ run, noun }: { run: Run; noun: Noun }): ReactNode {
  const { id, doing, done, totalCount, handledCount, skippedCount, refusedCount } = run;
  const all = counted(totalCount, noun);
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
