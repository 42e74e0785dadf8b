import {
  Button,
  errorMessage,
  IconButton,
  isWorthRetrying,
  Muted,
  ProgressBar,
} from '@waystation/ui';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { removeUpload, retryUpload, type Upload } from './uploadQueue';
import styles from './uploads.module.css';

function Progress({ upload }: { upload: Upload }): ReactNode {
  const { file, state, sentBytes, error } = upload;
  if (state === 'waiting') return <Muted>Waiting</Muted>;
  if (state === 'failed') {
    return (
      <>
        <span role="alert">Not uploaded. {errorMessage(error)}</span>
        {isWorthRetrying(error) && (
          <Button size="small" onPress={() => retryUpload(upload)}>
            Try again
          </Button>
        )}
      </>
    );
  }
  const label = `Uploading ${file.name}`;
  if (sentBytes >= file.size) return <Muted>Checking and storing…</Muted>;
  return <ProgressBar label={label} value={sentBytes} max={file.size} isLabelHidden />;
}

/** What is on its way, and what has failed. An upload that has succeeded leaves the list. */
export function UploadList({ uploads }: { uploads: readonly Upload[] }): ReactNode {
  if (uploads.length === 0) return null;
  return (
    <ul className={styles.uploads} aria-label="Uploads">
      {uploads.map((upload) => {
        const { key, file, state, sentBytes } = upload;
        return (
          <li key={key} data-state={state}>
            <bdi>{file.name}</bdi>
            <div>
              <Progress upload={upload} />
            </div>
            <IconButton
              label={`${state === 'failed' ? 'Dismiss' : 'Cancel'} ${file.name}`}
              icon={<X />}
              size="small"
              // The server has all of it, and will keep it whatever the browser does.
              isDisabled={state === 'sending' && sentBytes >= file.size}
              onPress={() => removeUpload(upload)}
            />
          </li>
        );
      })}
    </ul>
  );
}
