import { useQuery } from '@tanstack/react-query';
import { cmsSiteFile } from '@waystation/content';
import { usePermission, usePresence } from '@waystation/portal';
import { Loaded, PublishBadge, SaveIndicator, Station } from '@waystation/ui';
import { Eye, EyeOff, History, Send } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import styles from './design.module.css';
import { designQuery } from './designApi';
import { FilePane } from './editor/FilePane';
import { FileList } from './files/FileList';
import { PreviewPane } from './preview/PreviewPane';
import { ProblemList } from './ProblemList';
import { PublishDialog } from './publishing/PublishDialog';
import { VersionsDialog } from './publishing/VersionsDialog';

export function DesignStation(): ReactNode {
  const query = useQuery(designQuery);
  const path = useSearchParams()[0].get('file') ?? cmsSiteFile;
  usePresence({ topic: 'design', id: 'design', place: path });
  const canPublish = usePermission('design.publish');
  const [isPreviewing, setPreviewing] = useState(false);
  const [dialog, setDialog] = useState<'versions' | 'publish'>();
  const close = (): void => setDialog(undefined);

  return (
    <Loaded query={query} noun="design">
      {(design) => (
        <Station
          title="Design"
          width="full"
          subtitle={<PublishBadge status={design.changes.length > 0 ? 'CHANGED' : 'LIVE'} />}
          status={<SaveIndicator />}
          actions={[
            { label: 'Versions', icon: <History />, onAction: () => setDialog('versions') },
            {
              label: isPreviewing ? 'Hide preview' : 'Preview',
              icon: isPreviewing ? <EyeOff /> : <Eye />,
              unsavedWork: 'ignore',
              onAction: () => setPreviewing(!isPreviewing),
            },
            canPublish && {
              label: 'Publish',
              icon: <Send />,
              isPrimary: true,
              onAction: () => setDialog('publish'),
            },
          ]}
        >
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
          {dialog === 'versions' && <VersionsDialog id={design.id} onClose={close} />}
          {dialog === 'publish' && <PublishDialog onClose={close} />}
        </Station>
      )}
    </Loaded>
  );
}
