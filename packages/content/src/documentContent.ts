import { number, object } from 'yup';
import type { FieldValues } from './fields';
import { requiredText, textSchema } from './schemas';

export const documentLimits = {
  bytes: 200 * 1024 * 1024,
  /** All frames of an animation count. */
  pixels: 100_000_000,
  titleLength: 300,
  altLength: 1000,
};

/** Stored bytes, and what their content proved them to be. */
export interface DocumentFile {
  /** Of the blob. */
  hash: string;
  size: number;
  mimeType: string;
  /** Without the dot. */
  extension: string;
  /** In pixels, upright. Only a picture that can be resized has them. */
  dimensions?: { width: number; height: number };
}

/** The spot that every crop keeps: from 0 at the left or top, to 1 at the right or bottom. */
export interface FocalPoint {
  x: number;
  y: number;
}

/** All of a document that has a draft and a live state. */
export interface DocumentContent {
  /** The key of a content type. */
  type: string;
  title: string;
  alt: string;
  focalPoint: FocalPoint;
  fields: FieldValues;
  file: DocumentFile;
}

/** Texts by locale, and then by `title`, `alt` or `field:<key>`. */
export type DocumentTranslations = Record<string, Record<string, string>>;

const outside = 'A focal point has an "x" and a "y" from 0 to 1.';
const share = number().typeError(outside).required(outside).min(0, outside).max(1, outside);

export const documentSchema = object({
  title: requiredText('title', documentLimits.titleLength),
  alt: textSchema('alternative text', documentLimits.altLength),
  focalPoint: object({ x: share, y: share }).noUnknown(outside).optional(),
});
