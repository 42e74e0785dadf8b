import type { PickedDocument } from '@waystation/portal';
import { errorCode, Store } from '@waystation/ui';
import { uploadDocument, type Destination } from './uploadDocument';

interface UploadRequest extends Destination {
  /** Names the place on the screen that shows it. */
  owner: string;
  file: File;
  onDone(document: PickedDocument): void;
  onFailed(error: unknown): void;
}

export interface Upload extends UploadRequest {
  key: number;
  state: 'waiting' | 'sending' | 'failed';
  sentBytes: number;
  error?: unknown;
  abort?: AbortController;
}

/** A browser has six connections to a host, and the portal needs the others. */
const maxAtOnce = 3;

/** It is outside React, so that uploads go on while the person works elsewhere in the portal. */
export const uploadQueue = new Store<readonly Upload[]>([]);

let lastKey = 0;

function change(key: number, changes: Partial<Upload>): void {
  uploadQueue.set(uploadQueue.get().map((one) => (one.key === key ? { ...one, ...changes } : one)));
}

function warnOfLoss(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

async function send(upload: Upload): Promise<void> {
  const { key, file, kind, replaces } = upload;
  const abort = new AbortController();
  change(key, { state: 'sending', abort });
  try {
    const document = await uploadDocument(file, {
      kind,
      replaces,
      signal: abort.signal,
      onProgress: (sentBytes) => change(key, { sentBytes }),
    });
    removeUpload(upload);
    upload.onDone(document);
  } catch (error) {
    if (errorCode(error) === 'CANCELLED') return;
    change(key, { state: 'failed', error });
    upload.onFailed(error);
    carryOn();
  }
}

function carryOn(): void {
  const open = uploadQueue.get().filter(({ state }) => state !== 'failed');
  const waiting = open.filter(({ state }) => state === 'waiting');
  const room = maxAtOnce - (open.length - waiting.length);
  for (const upload of waiting.slice(0, room)) void send(upload);
  if (open.length > 0) window.addEventListener('beforeunload', warnOfLoss);
  else window.removeEventListener('beforeunload', warnOfLoss);
}

export function addUpload(request: UploadRequest): void {
  const upload: Upload = { ...request, key: ++lastKey, state: 'waiting', sentBytes: 0 };
  uploadQueue.set([...uploadQueue.get(), upload]);
  carryOn();
}

export function retryUpload({ key }: Upload): void {
  change(key, { state: 'waiting', sentBytes: 0 });
  carryOn();
}

/** Cancels one that is under way. */
export function removeUpload({ key, abort }: Upload): void {
  abort?.abort();
  uploadQueue.set(uploadQueue.get().filter((one) => one.key !== key));
  carryOn();
}
