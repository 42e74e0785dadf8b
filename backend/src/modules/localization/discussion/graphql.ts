import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { fieldArgs, localizationArgs, type SharedTypes } from '../graphql/sharedTypes';
import {
  addComment,
  deleteComment,
  listComments,
  mayDelete,
  setCommentsResolved,
  type Comment,
} from './comments';
import { readHistory, type HistoryEntry } from './readHistory';

export function addDiscussionSchema(builder: SchemaBuilder, types: SharedTypes): void {
  const comment = builder.objectRef<Comment>('TranslationComment').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      fieldName: t.exposeString('fieldName'),
      text: t.exposeString('text'),
      author: t.exposeString('author'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      resolvedBy: t.exposeString('resolvedBy', {
        nullable: true,
        description: 'Null while it is open.',
      }),
      canDelete: t.boolean({ resolve: (comment, _args, context) => mayDelete(context, comment) }),
    }),
  });
  const entry = builder.objectRef<HistoryEntry>('TranslationHistoryEntry').implement({
    fields: (t) => ({
      fieldValue: t.exposeString('value'),
      state: t.expose('state', { type: types.fieldState }),
      note: t.exposeString('note', { nullable: true }),
      origin: t.expose('origin', { type: types.origin, nullable: true }),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
    }),
  });

  builder.queryFields((t) => ({
    translationComments: t.field({
      type: [comment],
      description: 'Those on all fields, oldest first.',
      args: localizationArgs(builder, types),
      resolve: (_root, args, context) => listComments(context, args),
    }),
    translationHistory: t.field({
      type: [entry],
      description: 'The last 100, starting with the present one.',
      args: fieldArgs(builder, types),
      resolve: (_root, args, context) => readHistory(context, args),
    }),
  }));
  builder.mutationFields((t) => ({
    addTranslationComment: t.field({
      type: comment,
      args: { ...fieldArgs(builder, types), text: t.arg.string({ required: true }) },
      resolve: (_root, args, context) => addComment(context, args),
    }),
    setTranslationCommentsResolved: t.boolean({
      args: {
        ...localizationArgs(builder, types),
        ids: t.arg.idList({ required: true }),
        isResolved: t.arg.boolean({ required: true }),
      },
      resolve: (_root, args, context) => setCommentsResolved(context, args).then(() => true),
    }),
    deleteTranslationComment: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteComment(context, id).then(() => true),
    }),
  }));
}
