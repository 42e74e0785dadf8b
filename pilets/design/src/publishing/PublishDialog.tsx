import { useQuery } from '@tanstack/react-query';
import { SkippedApprovalNotice, useResolveRoute } from '@waystation/portal';
import {
  ConfirmDialog,
  errorCode,
  LinkedName,
  Loaded,
  Muted,
  Notice,
  notify,
  ShortList,
  StatusList,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { ChangeBadge } from '../ChangeBadge';
import { errorsIn, subjectOf, type Design } from '../designApi';
import { ProblemList } from '../ProblemList';
import styles from './publishing.module.css';
import { publishDesign, reviewQuery, type Review } from './publishingApi';

export function PublishDialog({
  design,
  onClose,
}: {
  design: Design;
  onClose: () => void;
}): ReactNode {
  const query = useQuery(reviewQuery);
  const { revision = 0, changes = [], problems = [] } = query.data ?? {};
  const hasErrors = errorsIn(problems).length > 0;

  async function publish(): Promise<void> {
    try {
      await publishDesign(revision);
    } catch (error) {
      if (errorCode(error) === 'CONFLICT') await query.refetch();
      throw error;
    }
    notify({ title: 'Design published' });
  }

  return (
    <ConfirmDialog
      title="Publish the design?"
      confirmLabel="Publish design"
      isDisabled={hasErrors || changes.length === 0}
      onConfirm={publish}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ orphans }) => (
          <>
            {hasErrors ? (
              <Notice tone="danger">Mend the errors first. The draft is saved.</Notice>
            ) : (
              <Muted>Every site changes at once. This publishes no pages.</Muted>
            )}
            <SkippedApprovalNotice subject={subjectOf(design)} />
            {problems.length > 0 && (
              <div className={styles.box}>
                <ProblemList problems={problems} onOpen={onClose} />
              </div>
            )}
            {changes.length > 0 ? (
              <StatusList
                label="Changes"
                items={changes.map(({ path, status }) => ({
                  id: path,
                  label: path,
                  status: <ChangeBadge status={status} />,
                }))}
              />
            ) : (
              <Notice tone="neutral">Nothing differs from what is live.</Notice>
            )}
            {orphans.total > 0 && <Orphans {...orphans} />}
          </>
        )}
      </Loaded>
    </ConfirmDialog>
  );
}

function Orphans({ total, items }: Review['orphans']): ReactNode {
  const resolveRoute = useResolveRoute();
  return (
    <Notice tone="warning" title="This design has no place for some content">
      Nothing is deleted, but visitors stop seeing it until a design has a place for it again.
      <ShortList label="Orphaned content" items={items} totalCount={total}>
        {({ entityType, id, title, losses }) => (
          <>
            <LinkedName href={resolveRoute(`${entityType}-details`, id)} target="_blank">
              {title}
            </LinkedName>{' '}
            {losses.join(' ')}
          </>
        )}
      </ShortList>
    </Notice>
  );
}
