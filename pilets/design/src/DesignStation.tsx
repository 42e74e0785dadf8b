import { useQuery } from '@tanstack/react-query';
import { cmsSiteFile } from '@waystation/content';
import { ActionBar, publishAction, usePresence, WorkflowNotices } from '@waystation/portal';
import { Loaded, PublishBadge, SaveIndicator, Station } from '@waystation/ui';
import { Eye, EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import styles from './design.module.css';
import { designQuery, subjectOf } from './designApi';
import { FilePane } from './editor/FilePane';
import { FileList } from './files/FileList';
import { PreviewPane } from './preview/PreviewPane';
import { ProblemList } from './ProblemList';
import { PublishDialog } from './publishing/PublishDialog';

export function DesignStation(): ReactNode {
  const query = useQuery(designQuery);
  const path = useSearchParams()[0].get('file') ?? cmsSiteFile;
  usePresence({ topic: 'design', id: 'design', place: path });
  const [isPreviewing, setPreviewing] = useState(false);

  return (
    <Loaded query={query} noun="design">
      {(design) => (
        <Station
          title="Design"
          width="full"
          subtitle={<PublishBadge status={design.changes.length > 0 ? 'CHANGED' : 'LIVE'} />}
          status={<SaveIndicator />}
          actionBar={
            <ActionBar
              subject={subjectOf(design)}
              row={['check-in', 'preview', 'history']}
              actions={({ workflow }) => [
                publishAction(workflow, {
                  label: 'Publish',
                  renderDialog: (close) => <PublishDialog design={design} onClose={close} />,
                }),
                {
                  name: 'preview',
                  order: 50,
                  place: 'bar',
                  label: isPreviewing ? 'Hide preview' : 'Preview',
                  icon: isPreviewing ? <EyeOff /> : <Eye />,
                  unsavedWork: 'ignore',
                  onAction: () => setPreviewing(!isPreviewing),
                },
              ]}
            />
          }
        >
          <div className={styles.workflow}>
            <WorkflowNotices subject={subjectOf(design)} />
          </div>
          <div className={styles.panes}>
            <FileList design={design} selected={path} />
            <div className={styles.work}>
              <div className={styles.editing}>
                <FilePane key={path} design={design} path={path} />
                <section className={styles.problems} aria-label="Problems">
                  <ProblemList problems={design.problems} />
                </section>
              </div>
              {isPreviewing && <PreviewPane design={design} />}
            </div>
          </div>
        </Station>
      )}
    </Loaded>
  );
}
