import {
  cropAround,
  fitSize,
  fitType,
  smallerSizes,
  type ImageFormat,
  type Size,
} from '@waystation/content';
import { selectDocuments } from '../../modules/documents/document';
import { svgType } from '../../modules/documents/images/openImage';
import {
  pictureStamp,
  renditionName,
  renditionSecret,
  type Rendition,
} from '../../modules/documents/images/renditionNames';
import { writtenTranslations } from '../../modules/documents/documentTranslations';
import { documentsPath } from '../../modules/documents/routes';
import type { Database } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { ownFallbacks } from '../addresses';
import { filePath, imagesPrefix, loadLiveDocuments, type LiveDocument } from '../liveDocuments';
import { linkOn, type Scene } from './scene';

export interface FileView {
  url: string;
  title: string;
  mimeType: string;
  /** In bytes. */
  size: number;
}

export interface ImageView extends Size {
  src: string;
  srcset: string;
  alt: string;
  title: string;
}

/** Both give nothing for a document that is not live, and `image` nothing for other files. */
export interface DocumentViews {
  file(id: string): FileView | undefined;
  image(id: string, format?: ImageFormat): ImageView | undefined;
}

export function loadDraftDocuments(db: Database, ids: string[]): Promise<LiveDocument[]> {
  return selectDocuments(db)
    .select([writtenTranslations.as('translations'), renditionSecret])
    .where(isAnyOf('id', ids))
    .execute();
}

async function loadShown(db: Database, scene: Scene, ids: string[]): Promise<LiveDocument[]> {
  if (!scene.isPreview) return loadLiveDocuments(db, scene.place, ids);
  const drafts = await loadDraftDocuments(db, ids);
  return scene.filterDocuments?.(drafts) ?? drafts;
}

/** In `locale`, else in a locale that it falls back to, else as it was written. */
function textOf(
  { place }: Scene,
  { sourceLocale, content, translations }: LiveDocument,
  locale: string,
  field: 'title' | 'alt',
): string {
  for (const tag of ownFallbacks(place.catalog.locales, locale)) {
    const text = tag === sourceLocale ? content[field] : translations[tag]?.[field];
    if (text !== undefined) return text;
  }
  return content[field];
}

/** Where the portal's port serves a document. Nothing on the live site. */
function previewPathOf({ isPreview, documentPath }: Scene, id: string): string | undefined {
  return documentPath?.(id) ?? (isPreview ? `${documentsPath}/${id}` : undefined);
}

function fileUrl(scene: Scene, { id, name }: LiveDocument): string {
  const path = previewPathOf(scene, id);
  return path ? `${path}/file` : linkOn(scene.place.site, scene.url)(filePath(name));
}

function renditionUrl(scene: Scene, document: LiveDocument, rendition: Rendition): string {
  const name = renditionName(document, rendition);
  const stamp = `v=${pictureStamp(document.content)}`;
  const path = previewPathOf(scene, document.id);
  return path
    ? `${path}/image?rendition=${name}&${stamp}`
    : linkOn(scene.place.site, scene.url)(`${imagesPrefix}${document.id}/${name}?${stamp}`);
}

function sourcesOf(
  scene: Scene,
  document: LiveDocument,
  dimensions: Size,
  format?: ImageFormat,
): Omit<ImageView, 'alt' | 'title'> {
  const { file, focalPoint } = document.content;
  const size = fitSize(dimensions, format);
  const crop = cropAround(focalPoint, dimensions, size);
  const isWhole = crop.width * crop.height > dimensions.width * dimensions.height * 0.99;
  if (file.mimeType === svgType && isWhole && !format?.fileTypes.length) {
    const src = fileUrl(scene, document);
    return { ...size, src, srcset: `${src} ${size.width}w` };
  }
  const type = fitType(file.mimeType, format);
  const urlOf = (one: Size): string => renditionUrl(scene, document, { ...one, type });
  const srcset = smallerSizes(size).map((one) => `${urlOf(one)} ${one.width}w`);
  return { ...size, src: urlOf(size), srcset: srcset.join(', ') };
}

/** What templates get of these documents, from one query. A preview gets their drafts. */
export async function loadDocumentViews(
  db: Database,
  scene: Scene,
  ids: readonly string[],
  locale: string,
): Promise<DocumentViews> {
  const wanted = ids.filter(isUuid);
  const shown = wanted.length > 0 ? await loadShown(db, scene, wanted) : [];
  const documents = new Map(shown.map((document) => [document.id, document]));
  return {
    file(id) {
      const document = documents.get(id);
      if (!document) return undefined;
      const { mimeType, size } = document.content.file;
      const title = textOf(scene, document, locale, 'title');
      return { url: fileUrl(scene, document), title, mimeType, size };
    },
    image(id, format) {
      const document = documents.get(id);
      const dimensions = document?.content.file.dimensions;
      if (!dimensions) return undefined;
      return {
        ...sourcesOf(scene, document, dimensions, format),
        alt: textOf(scene, document, locale, 'alt'),
        title: textOf(scene, document, locale, 'title'),
      };
    },
  };
}
