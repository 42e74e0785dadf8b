import { documentLimits } from '@waystation/content';
import {
  RequestError,
  uploadFile,
  type DocumentKind,
  type PickedDocument,
  type UploadOptions,
} from '@waystation/portal';
import { describeSize } from '../describeFile';
import { refreshDocuments } from '../documentsApi';

export interface Destination {
  /** The server refuses a file of another kind. */
  kind?: DocumentKind;
  /** The id of the document whose file this replaces. */
  replaces?: string;
}

/** For the system's file dialog. */
export const acceptedTypes: Record<DocumentKind, string> = {
  image: 'image/jpeg,image/png,image/gif,image/webp,image/avif,image/tiff,image/svg+xml',
  video: 'video/*',
  any: '',
};

export async function uploadDocument(
  file: File,
  { kind = 'any', replaces, ...options }: Destination & UploadOptions = {},
): Promise<PickedDocument> {
  if (file.size > documentLimits.bytes) {
    const message = `This file has ${describeSize(file.size)}, and may have ${describeSize(documentLimits.bytes)} at most.`;
    throw new RequestError('TOO_LARGE', message);
  }
  const path = replaces ? `/api/v1/documents/${replaces}/file` : '/api/v1/documents';
  const query = new URLSearchParams({ fileName: file.name, kind });
  const { id, title, alt } = await uploadFile<PickedDocument>(`${path}?${query}`, file, options);
  await refreshDocuments();
  return { id, title, alt };
}
