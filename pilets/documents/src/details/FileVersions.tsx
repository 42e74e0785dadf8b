import { useCanEdit } from '@waystation/portal';
import { ActionButton, Badge, Muted, RelativeTime, Section } from '@waystation/ui';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeSize } from '../describeFile';
import styles from './details.module.css';
import { restoreFile, type DocumentProps } from './detailsApi';

/** Nothing until the file has been replaced. */
export function FileVersions({ document: { id, fileVersions } }: DocumentProps): ReactNode {
  const canEdit = useCanEdit({ type: 'document', id }, 'documents.edit');
  if (fileVersions.length < 2) return null;

  return (
    <Section title="File versions">
      <ul className={styles.versions}>
        {fileVersions.map(({ version, isDraft, isLive, ...upload }) => (
          <li key={version}>
            <div>
              <a href={upload.downloadUrl} download title="Download">
                Version {version}: <bdi>{upload.uploadedAs}</bdi>
              </a>
              <Muted>
                {describeSize(upload.file.size)} · <bdi>{upload.createdBy}</bdi> ·{' '}
                <RelativeTime value={upload.createdAt} />
              </Muted>
            </div>
            {isLive && <Badge tone="success">Live</Badge>}
            {isDraft && !isLive && <Badge>Draft</Badge>}
            {canEdit && !isDraft && (
              <ActionButton
                label="Restore"
                aria-label={`Restore version ${version}`}
                icon={<History />}
                size="small"
                onAction={() => restoreFile(id, version)}
                doneMessage={`The draft has version ${version} again`}
              />
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
