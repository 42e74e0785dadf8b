import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { DocumentFile } from '@waystation/content';
import { invalidField } from '../../../platform/errors';
import { splitName } from '../documentNames';
import { prepareImage } from '../images/prepareImage';
import { detectType } from './detectType';
import { inScratchFolder } from './scratchFolder';

/** A file that has passed its checks, and waits on disk to be stored. */
export interface ReceivedFile {
  path: string;
  /** Its name on the sender's machine. */
  uploadedAs: string;
  file: DocumentFile;
}

async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of createReadStream(path)) hash.update(piece);
  return hash.digest('hex');
}

/** The file is on disk before `use` begins, so that a slow sender holds no transaction open. */
export function receiveFile<Result>(
  bytes: AsyncIterable<Buffer> | Buffer,
  uploadedAs: string,
  use: (received: ReceivedFile) => Promise<Result>,
): Promise<Result> {
  return inScratchFolder(async (folder) => {
    const upload = path.join(folder, 'upload');
    await writeFile(upload, bytes);
    if ((await stat(upload)).size === 0) throw invalidField('file', 'This file is empty.');

    const type = await detectType(upload, splitName(uploadedAs).extension);
    const image = await prepareImage(upload, type.mimeType);
    const kept = image?.path ?? upload;
    const file: DocumentFile = {
      ...type,
      hash: await hashOf(kept),
      size: (await stat(kept)).size,
      ...(image && { dimensions: image.dimensions }),
    };
    return use({ path: kept, uploadedAs, file });
  });
}
