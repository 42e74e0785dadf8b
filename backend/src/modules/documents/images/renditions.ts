import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { cropAround } from '@waystation/content';
import type { ParameterizedContext } from 'koa';
import { sql } from 'kysely';
import { readBlob } from '../../../platform/blobs';
import type { Database } from '../../../platform/database/connect';
import type { Job } from '../../../platform/jobs';
import { inScratchFolder } from '../files/scratchFolder';
import { inTurn, openImage, svgType } from './openImage';
import { pictureStamp, type Picture, type Rendition } from './renditionNames';

const keptDays = 30;

/** What this process is computing, so that a crowd asks for each rendition once. */
const underWay = new Map<string, Promise<Buffer>>();

async function resize(source: string, picture: Picture, rendition: Rendition): Promise<Buffer> {
  const { width, height, type } = rendition;
  const { mimeType, dimensions = rendition } = picture.file;
  const scale = Math.max(width / dimensions.width, height / dimensions.height);
  const image = await openImage(source, mimeType, {
    animated: /gif|webp/.test(mimeType) && /gif|webp/.test(type),
    // A drawing is drawn at the size that is needed, where a photo has to be stretched.
    ...(mimeType === svgType && { density: Math.min(Math.max(72 * scale, 1), 100_000) }),
  });
  const opened = await image.metadata();
  const frame = { width: opened.width, height: opened.pageHeight ?? opened.height };
  const crop = cropAround(picture.focalPoint, frame, rendition);
  if (crop.width < frame.width || crop.height < frame.height) image.extract(crop);
  if (type === 'jpeg') image.flatten({ background: 'white' });
  return image.resize(width, height, { fit: 'fill' }).toFormat(type).toBuffer();
}

async function loadOrCompute(
  db: Database,
  key: string,
  picture: Picture,
  rendition: Rendition,
): Promise<Buffer> {
  const cached = await db
    .selectFrom('renditions')
    .select('data')
    .where('key', '=', key)
    .executeTakeFirst();
  if (cached) return cached.data;
  const data = await inTurn(() =>
    inScratchFolder(async (folder) => {
      const source = path.join(folder, 'source');
      await writeFile(
        source,
        readBlob(db, picture.file.hash, { start: 0, end: picture.file.size }),
      );
      return resize(source, picture, rendition);
    }),
  );
  await db
    .insertInto('renditions')
    .values({ key, sourceHash: picture.file.hash, data })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return data;
}

function keyOf(picture: Picture, { width, height, type }: Rendition): string {
  return `${pictureStamp(picture)}-${width}x${height}.${type}`;
}

export function loadRendition(
  db: Database,
  picture: Picture,
  rendition: Rendition,
): Promise<Buffer> {
  const key = keyOf(picture, rendition);
  const data =
    underWay.get(key) ??
    loadOrCompute(db, key, picture, rendition).finally(() => underWay.delete(key));
  underWay.set(key, data);
  return data;
}

/** Sends a picture cropped around its focal point, on either port. */
export async function sendRendition(
  http: ParameterizedContext,
  db: Database,
  picture: Picture,
  rendition: Rendition,
): Promise<void> {
  http.status = 200;
  http.etag = keyOf(picture, rendition);
  if (http.fresh) {
    http.status = 304;
    return;
  }
  http.body = await loadRendition(db, picture, rendition);
  http.type = `image/${rendition.type}`;
}

/** Those that are still wanted are computed again. */
export const sweepRenditions: Job = {
  schedule: '17 3 * * *',
  async run({ db }) {
    await db
      .deleteFrom('renditions')
      .where('createdAt', '<', sql<Date>`now() - make_interval(days => ${keptDays})`)
      .execute();
  },
};
