import { useCanEdit } from '@waystation/portal';
import { Button, chooseFiles, DropZone, LinkButton, Muted, notify, Stack } from '@waystation/ui';
import { Download, Replace } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFile } from '../describeFile';
import { Thumbnail } from '../Thumbnail';
import { acceptedTypes } from '../uploads/uploadDocument';
import { UploadList } from '../uploads/UploadList';
import { useUploads } from '../uploads/useUploads';
import styles from './details.module.css';
import type { DocumentProps } from './detailsApi';
import { FocalPointField } from './FocalPointField';

function Preview({ document }: DocumentProps): ReactNode {
  const { imageUrl, fileUrl, file, title } = document;
  const { width, height, mimeType } = file;
  if (imageUrl && width && height) {
    const picture = { src: imageUrl, width, height };
    return <FocalPointField name="focalPoint" label="Focal point" picture={picture} />;
  }
  const player = { src: fileUrl, controls: true, preload: 'metadata', 'aria-label': title };
  return (
    <div className={styles.stage}>
      {mimeType.startsWith('video/') ? (
        <video {...player} />
      ) : mimeType.startsWith('audio/') ? (
        <audio {...player} />
      ) : (
        <a href={fileUrl} target="_blank" className={styles.open}>
          <Thumbnail document={document} size="field" />
          <span>
            Open <bdi>{document.name}</bdi>
          </span>
        </a>
      )}
    </div>
  );
}

/** Shows the draft's file, and takes a new one. */
export function FilePanel({ document }: DocumentProps): ReactNode {
  const { id, kind, status, file, fileUrl } = document;
  const canEdit = useCanEdit({ type: 'document', id }, 'documents.edit');
  const accept = kind === 'IMAGE' ? acceptedTypes.image : undefined;
  const message = status === 'DRAFT' ? undefined : 'Visitors get it once you publish.';
  const { uploads, add } = useUploads(id, {
    replaces: id,
    onDone: () => notify({ title: 'File replaced', message }),
  });

  return (
    <DropZone label="Drop to replace the file" onDrop={add} isDisabled={!canEdit}>
      <Stack gap={3}>
        <Preview document={document} />
        <div className={styles.fileBar}>
          <Muted>{describeFile(file)}</Muted>
          <LinkButton icon={<Download />} href={`${fileUrl}&download`} download>
            Download
          </LinkButton>
          {canEdit && (
            <Button icon={<Replace />} onPress={() => chooseFiles({ accept }, add)}>
              Replace file
            </Button>
          )}
        </div>
        <UploadList uploads={uploads} />
      </Stack>
    </DropZone>
  );
}
