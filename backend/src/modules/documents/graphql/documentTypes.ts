import type { EnumRef, ObjectRef } from '@pothos/core';
import type { DocumentFile, FocalPoint, Problem } from '@waystation/content';
import type { BuilderTypes, SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { groupBy } from '../../../platform/groupBy';
import { flagsOf } from '../../workflow/flags';
import { loadPublications } from '../../workflow/publishing';
import type { DocumentUse } from '../documentUses';
import { pictureStamp } from '../images/renditionNames';
import { problemsOf } from '../publishDocuments';
import {
  documentKinds,
  documentStatuses,
  findDocuments,
  listDocumentUses,
  loadFileVersions,
  type DocumentSummary,
  type FileVersion,
} from '../readDocuments';
import { documentsPath } from '../routes';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Document: DocumentSummary;
    DocumentFile: DocumentFile;
    DocumentFileVersion: FileVersion;
    DocumentProblem: Problem;
    DocumentUse: DocumentUse;
    FocalPoint: FocalPoint;
  }
}

export const documentById = defineLoader(findDocuments);

const usesById = defineLoader(async (context, ids: readonly string[]) =>
  groupBy(await listDocumentUses(context, { ids }), ({ documentId }) => documentId),
);

const publicationOf = defineLoader(
  async ({ db }, ids: readonly string[]) =>
    new Map((await loadPublications(db, ids)).map((one) => [one.subjectId, one])),
);

function imageUrl({ id, content }: DocumentSummary, size: string): string | undefined {
  const query = new URLSearchParams({ size, v: pictureStamp(content) });
  return content.file.dimensions && `${documentsPath}/${id}/image?${query}`;
}

function addParts(builder: SchemaBuilder): void {
  builder.objectType('FocalPoint', {
    description: 'From 0 at the left or top, to 1 at the right or bottom.',
    fields: (t) => ({ x: t.exposeFloat('x'), y: t.exposeFloat('y') }),
  });
  builder.objectType('DocumentFile', {
    fields: (t) => ({
      mimeType: t.exposeString('mimeType'),
      extension: t.exposeString('extension'),
      size: t.exposeInt('size', { description: 'In bytes.' }),
      width: t.int({ nullable: true, resolve: ({ dimensions }) => dimensions?.width }),
      height: t.int({ nullable: true, resolve: ({ dimensions }) => dimensions?.height }),
    }),
  });
  builder.objectType('DocumentFileVersion', {
    fields: (t) => ({
      version: t.exposeInt('version'),
      file: t.expose('file', { type: 'DocumentFile' }),
      uploadedAs: t.exposeString('uploadedAs'),
      isDraft: t.exposeBoolean('isDraft', { description: 'The draft has this file.' }),
      isLive: t.exposeBoolean('isLive'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      createdBy: t.exposeString('createdBy'),
      downloadUrl: t.string({
        resolve: ({ documentId, version }) =>
          `${documentsPath}/${documentId}/file?version=${version}&download`,
      }),
    }),
  });
  builder.objectType('DocumentProblem', {
    fields: (t) => ({
      part: t.exposeString('part'),
      label: t.exposeString('label'),
      message: t.exposeString('message'),
    }),
  });
  builder.objectType('DocumentUse', {
    fields: (t) => ({
      documentId: t.exposeID('documentId'),
      entityType: t.exposeString('entityType'),
      entityId: t.exposeID('entityId'),
      title: t.exposeString('title'),
      locale: t.exposeString('locale'),
      isLive: t.exposeBoolean('isLive'),
    }),
  });
}

export function addDocumentTypes(builder: SchemaBuilder): {
  document: ObjectRef<BuilderTypes, DocumentSummary>;
  status: EnumRef<BuilderTypes, DocumentSummary['status']>;
  kind: EnumRef<BuilderTypes, DocumentSummary['kind']>;
} {
  addParts(builder);
  const status = builder.enumType('DocumentStatus', {
    description: 'CHANGED is live, with a newer draft or newly approved translations.',
    values: documentStatuses,
  });
  const kind = builder.enumType('DocumentKind', { values: documentKinds });
  const document = builder.objectType('Document', {
    description: "An uploaded file. The texts, the file and the URLs are the draft's.",
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      sourceLocale: t.exposeString('sourceLocale'),
      status: t.expose('status', { type: status }),
      workflowFlags: t.field({
        type: ['WorkflowFlag'],
        resolve: async ({ id }, _args, context) => (await flagsOf(context, id)) ?? [],
      }),
      kind: t.expose('kind', { type: kind }),
      type: t.string({ resolve: ({ content }) => content.type }),
      title: t.string({ resolve: ({ content }) => content.title }),
      alt: t.string({ resolve: ({ content }) => content.alt }),
      focalPoint: t.field({ type: 'FocalPoint', resolve: ({ content }) => content.focalPoint }),
      fields: t.field({ type: 'JSON', resolve: ({ content }) => content.fields }),
      file: t.field({ type: 'DocumentFile', resolve: ({ content }) => content.file }),
      fileUrl: t.string({
        resolve: ({ id, content }) => `${documentsPath}/${id}/file?v=${pictureStamp(content)}`,
      }),
      imageUrl: t.string({ nullable: true, resolve: (one) => imageUrl(one, 'editor') }),
      thumbnailUrl: t.string({ nullable: true, resolve: (one) => imageUrl(one, 'thumbnail') }),
      fileVersions: t.field({
        type: ['DocumentFileVersion'],
        description: 'The newest first.',
        resolve: (one, _args, { db }) => loadFileVersions(db, one),
      }),
      problems: t.field({
        type: ['DocumentProblem'],
        description: 'What stands in the way of publishing.',
        resolve: ({ content }, _args, context) => problemsOf(context, content),
      }),
      uses: t.field({
        type: ['DocumentUse'],
        resolve: async ({ id }, _args, context) => (await usesById(context, id)) ?? [],
      }),
      revision: t.exposeInt('revision'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      createdBy: t.exposeString('createdBy'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
      publishedAt: t.field({
        type: 'DateTime',
        nullable: true,
        resolve: async ({ id }, _args, context) => (await publicationOf(context, id))?.publishedAt,
      }),
      publishedBy: t.string({
        nullable: true,
        resolve: async ({ id }, _args, context) => (await publicationOf(context, id))?.publishedBy,
      }),
    }),
  });
  return { document, status, kind };
}
