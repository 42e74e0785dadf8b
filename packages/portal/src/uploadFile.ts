import { RequestError } from '@waystation/ui';
import { refusal, unreachable } from './request';
import { signInExpired } from './viewer';

export interface UploadOptions {
  onProgress?: (sentBytes: number) => void;
  /** Cancelling fails the upload with the code `CANCELLED`. */
  signal?: AbortSignal;
}

/**
 * Posts a file as a request's body, and gives the JSON answer. It fails with a `RequestError`.
 *
 * @example const { id } = await uploadFile<{ id: string }>('/api/v1/terms', file, { onProgress });
 */
export function uploadFile<Answer>(
  path: string,
  file: Blob,
  { onProgress, signal }: UploadOptions = {},
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    // `fetch` does not tell how much it has sent.
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
    request.onerror = () => reject(unreachable());
    request.onabort = () => reject(new RequestError('CANCELLED', 'The upload was cancelled.'));
    request.onload = () => {
      const { status, responseText } = request;
      if (status === 401) signInExpired.set(true);
      try {
        if (status < 300) return resolve(JSON.parse(responseText));
      } catch {
        // A proxy has answered in the server's place.
      }
      reject(refusal(status, responseText));
    };
    signal?.addEventListener('abort', () => request.abort());
    request.open('POST', path);
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.send(file);
  });
}
