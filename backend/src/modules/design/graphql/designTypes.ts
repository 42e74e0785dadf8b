import { isTextFile, type DesignProblem } from '@waystation/content';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { checkDraft } from '../check/checkDraft';
import {
  cmsSiteOf,
  fileStatuses,
  listFiles,
  loadContents,
  unpublishedChanges,
} from '../draftDesign';
import type { Draft, DraftFile, FileChange } from '../draftDesign';
import { findOrphans, type Orphan, type OrphanReport } from '../orphans';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Design: Draft;
    DesignFile: DraftFile;
    DesignFileChange: FileChange;
    DesignProblem: DesignProblem;
    OrphanReport: OrphanReport;
  }
}

const contentOf = defineLoader(({ db }, hashes: readonly string[]) =>
  loadContents(db, Object.fromEntries(hashes.map((hash) => [hash, hash]))),
);

function addFileTypes(builder: SchemaBuilder): void {
  const status = builder.enumType('DesignFileStatus', { values: fileStatuses });
  builder.objectType('DesignFileChange', {
    fields: (t) => ({ path: t.exposeString('path'), status: t.expose('status', { type: status }) }),
  });
  builder.objectType('DesignFile', {
    fields: (t) => ({
      path: t.exposeString('path'),
      size: t.exposeInt('size'),
      hash: t.exposeString('hash', { description: 'The SHA-256 of its content.' }),
      status: t.expose('status', { type: status }),
      text: t.string({
        nullable: true,
        description: 'Null for a file that is not text, such as an image.',
        resolve: async ({ path, hash }, _args, context) =>
          isTextFile(path) ? (await contentOf(context, hash))?.toString() : null,
      }),
      base64: t.string({
        resolve: async ({ hash }, _args, context) =>
          (await contentOf(context, hash))?.toString('base64') ?? '',
      }),
    }),
  });
}

function addReportTypes(builder: SchemaBuilder): void {
  const severity = builder.enumType('DesignProblemSeverity', {
    values: { ERROR: { value: 'error' }, WARNING: { value: 'warning' } } as const,
  });
  builder.objectType('DesignProblem', {
    fields: (t) => ({
      file: t.exposeString('file'),
      line: t.exposeInt('line'),
      severity: t.expose('severity', { type: severity }),
      message: t.exposeString('message'),
    }),
  });
  const orphan = builder.objectRef<Orphan>('Orphan').implement({
    description: 'Something with content that a design has no place for. The content is kept.',
    fields: (t) => ({
      entityType: t.exposeString('entityType'),
      id: t.exposeID('id'),
      title: t.exposeString('title'),
      losses: t.exposeStringList('losses'),
    }),
  });
  builder.objectType('OrphanReport', {
    fields: (t) => ({ total: t.exposeInt('total'), items: t.expose('items', { type: [orphan] }) }),
  });
}

export function addDesignTypes(builder: SchemaBuilder): void {
  addFileTypes(builder);
  addReportTypes(builder);
  builder.objectType('Design', {
    description: "The draft of the installation's design.",
    fields: (t) => ({
      id: t.exposeID('id'),
      revision: t.exposeInt('revision'),
      cmsSite: t.field({
        type: 'JSON',
        nullable: true,
        description: 'Null while CmsSite.xml has errors.',
        resolve: (draft, _args, { db }) => cmsSiteOf(db, draft),
      }),
      files: t.field({
        type: ['DesignFile'],
        resolve: (draft, _args, { db }) => listFiles(db, draft),
      }),
      file: t.field({
        type: 'DesignFile',
        nullable: true,
        args: { path: t.arg.string({ required: true }) },
        resolve: async (draft, { path }, { db }) =>
          (await listFiles(db, draft)).find((file) => file.path === path),
      }),
      changes: t.field({
        type: ['DesignFileChange'],
        description: 'How it differs from what is live.',
        resolve: (draft, _args, { db }) => unpublishedChanges(db, draft),
      }),
      problems: t.field({
        type: ['DesignProblem'],
        resolve: (draft, _args, context) => checkDraft(context, draft),
      }),
      orphans: t.field({
        type: 'OrphanReport',
        description: 'What publishing would leave without a place.',
        resolve: (draft, _args, context) => findOrphans(context, draft),
      }),
    }),
  });
}
