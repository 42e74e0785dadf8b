import type { PickedDocument } from '@waystation/portal';
import { errorMessage, notify, useLatest, useStore } from '@waystation/ui';
import { useEffect } from 'react';
import type { Destination } from './uploadDocument';
import { addUpload, uploadQueue, type Upload } from './uploadQueue';

interface UploadsOptions extends Destination {
  /** Not called once the component has gone. The document is in the library all the same. */
  onDone?: (document: PickedDocument) => void;
}

/** The `onDone` of each owner that is on the screen. */
const shown = new Map<string, (document: PickedDocument) => void>();

/** The uploads of one place. A place that takes one file at a time says so with `onDone`. */
export function useUploads(
  owner: string,
  { onDone, ...destination }: UploadsOptions = {},
): { uploads: Upload[]; add: (files: File[]) => void } {
  const latestOnDone = useLatest(onDone);
  useEffect(() => {
    shown.set(owner, (document) => latestOnDone.current?.(document));
    return () => void shown.delete(owner);
  }, [owner, latestOnDone]);

  function add(files: File[]): void {
    if (onDone && files.length > 1)
      return void notify({ tone: 'warning', title: 'Only one file fits here' });
    for (const file of files) {
      addUpload({
        ...destination,
        owner,
        file,
        onDone: (document) => shown.get(owner)?.(document),
        onFailed(error) {
          const title = `“${file.name}” was not uploaded`;
          if (!shown.has(owner)) notify({ tone: 'danger', title, message: errorMessage(error) });
        },
      });
    }
  }

  return { uploads: useStore(uploadQueue).filter((upload) => upload.owner === owner), add };
}
