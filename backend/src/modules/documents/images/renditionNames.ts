import { createHmac, timingSafeEqual } from 'node:crypto';
import { imageTypes, type DocumentContent, type ImageType, type Size } from '@waystation/content';
import { sql } from 'kysely';
import { contentHash } from '../../../platform/contentHash';

/** A picture in one size and file type. */
export interface Rendition extends Size {
  type: ImageType;
}

export type Picture = Pick<DocumentContent, 'file' | 'focalPoint'>;

export interface Signer {
  id: string;
  secret: string;
}

/** For a query's `select`. */
export const renditionSecret = sql<string>`(select secret from rendition_secret)`.as('secret');

/**
 * Such as `640x360-<signature>.jpg`. Only sizes that the server has handed out are signed, so a
 * visitor cannot have it compute others. A name outlasts a new file and a new focal point.
 */
export function renditionName({ id, secret }: Signer, { width, height, type }: Rendition): string {
  const size = `${width}x${height}`;
  const signature = createHmac('sha256', secret).update(`${id} ${size} ${type}`).digest('hex');
  return `${size}-${signature.slice(0, 20)}.${type === 'jpeg' ? 'jpg' : type}`;
}

/** Nothing for a name that `renditionName` did not make. */
export function renditionNamed(signer: Signer, name: string): Rendition | undefined {
  const [width = 0, height = 0] = name.split(/[x-]/, 2).map(Number);
  const given = Buffer.from(name);
  return imageTypes
    .map((type) => ({ width, height, type }))
    .find((rendition) => {
      const proper = Buffer.from(renditionName(signer, rendition));
      return proper.length === given.length && timingSafeEqual(proper, given);
    });
}

/** Changes whenever the renditions of a picture do. URLs carry it, so that browsers may keep them. */
export function pictureStamp({ file, focalPoint: { x, y } }: Picture): string {
  return contentHash(`${file.hash} ${x} ${y}`).slice(0, 16);
}
