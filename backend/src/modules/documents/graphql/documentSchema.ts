import type { FieldValues } from '@waystation/content';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import { withoutNulls } from '../../../platform/withoutNulls';
import { enumsOf } from '../../workflow/graphql/enums';
import { startDocumentBulkRun } from '../bulkDocuments';
import { publishDocument, unpublishDocument } from '../publishDocuments';
import {
  documentSortKeys,
  findDocument,
  listDocuments,
  listDocumentUses,
  requireDocument,
} from '../readDocuments';
import { restoreDocumentFile } from '../uploadDocuments';
import { deleteDocuments, renameDocument, updateDocument } from '../writeDocuments';
import { addDocumentTypes } from './documentTypes';

export function addDocumentSchema(builder: SchemaBuilder): void {
  const { document, status, kind } = addDocumentTypes(builder);
  const filter = builder.inputType('DocumentFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of the title, the alternative text or the name.' }),
      status: t.field({ type: status }),
      workflow: t.field({ type: enumsOf(builder).state }),
      kind: t.field({ type: kind }),
      type: t.string({ description: 'A content type, with those that inherit from it.' }),
      fields: t.field({ type: ['FieldFilter'] }),
    }),
  });
  const focalPoint = builder.inputType('FocalPointInput', {
    fields: (t) => ({ x: t.float({ required: true }), y: t.float({ required: true }) }),
  });
  const updateInput = builder.inputType('UpdateDocumentInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      title: t.string(),
      alt: t.string(),
      focalPoint: t.field({ type: focalPoint }),
      type: t.string(),
      fields: t.field({ type: 'JSON', description: 'Those that change. Null empties one.' }),
    }),
  });
  const selection = selectionInput(builder, 'Document', filter);
  const byId = builder.args((t) => ({ id: t.id({ required: true }) }));

  builder.queryFields((t) => ({
    documents: t.field({
      type: listType(builder, document),
      args: listArgs(builder, 'Document', filter, documentSortKeys),
      resolve: (_root, args, context) => listDocuments(context, args),
    }),
    document: t.field({
      type: 'Document',
      nullable: true,
      args: byId,
      resolve: (_root, { id }, context) => findDocument(context, id),
    }),
    documentUses: t.field({
      type: ['DocumentUse'],
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => listDocumentUses(context, selection),
    }),
  }));

  builder.mutationFields((t) => ({
    updateDocument: t.field({
      type: 'Document',
      args: { input: t.arg({ type: updateInput, required: true }) },
      async resolve(_root, { input: { fields, ...input } }, context) {
        await updateDocument(context, withoutNulls({ ...input, fields: fields as FieldValues }));
        return requireDocument(context, input.id);
      },
    }),
    renameDocument: t.field({
      type: 'Document',
      description: 'Takes effect on the live site at once.',
      args: { ...byId, name: t.arg.string({ required: true }) },
      resolve: (_root, args, context) =>
        renameDocument(context, args).then(() => requireDocument(context, args.id)),
    }),
    restoreDocumentFile: t.field({
      type: 'Document',
      description: 'Gives the draft an earlier file.',
      args: { ...byId, version: t.arg.int({ required: true }) },
      resolve: (_root, args, context) =>
        restoreDocumentFile(context, args).then(() => requireDocument(context, args.id)),
    }),
    publishDocument: t.field({
      type: 'Document',
      description: 'With its approved translations. Fails with INCOMPLETE_DOCUMENT.',
      args: {
        ...byId,
        baseRevision: t.arg.int({
          description: 'Fails with CONFLICT when the draft has another revision.',
        }),
      },
      resolve: (_root, args, context) =>
        publishDocument(context, args).then(() => requireDocument(context, args.id)),
    }),
    unpublishDocument: t.field({
      type: 'Document',
      args: byId,
      resolve: (_root, { id }, context) =>
        unpublishDocument(context, id).then(() => requireDocument(context, id)),
    }),
    startDocumentBulkRun: t.field({
      type: 'BulkRun',
      args: {
        selection: t.arg({ type: selection, required: true }),
        input: t.arg({ type: 'BulkRunInput', required: true }),
      },
      resolve: (_root, args, context) => startDocumentBulkRun(context, args),
    }),
    deleteDocuments: t.int({
      description: 'Unpublishes them too. Returns how many were deleted.',
      args: {
        selection: t.arg({ type: selection, required: true }),
        evenIfUsed: t.arg.boolean({ description: 'Without it, a use fails it with IN_USE.' }),
      },
      resolve: (_root, args, context) => deleteDocuments(context, args),
    }),
  }));
}
