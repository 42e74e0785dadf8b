import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { listRelations, relatePages, unrelatePages, type Relation } from './relations';
import {
  deleteRelationType,
  listRelationTypes,
  saveRelationType,
  translationRelation,
} from './relationTypes';
import type { RelationType } from './relationTypes';

export function addRelationSchema(builder: SchemaBuilder): void {
  const type = builder.objectRef<RelationType>('RelationType').implement({
    fields: (t) => ({
      key: t.exposeString('key'),
      name: t.exposeString('name'),
      isCircle: t.exposeBoolean('isCircle', {
        description: 'Joining two pages also joins all that they are joined to.',
      }),
      isBuiltIn: t.boolean({ resolve: ({ key }) => key === translationRelation.key }),
    }),
  });
  const relation = builder.objectRef<Relation>('PageRelation').implement({
    fields: (t) => ({
      type: t.exposeString('type'),
      pageId: t.exposeID('pageId'),
      locale: t.exposeString('locale'),
      title: t.exposeString('title', { description: "Of that page's source." }),
    }),
  });
  const member = builder.inputType('RelatedPageInput', {
    fields: (t) => ({
      pageId: t.id({ required: true }),
      locale: t.string({ description: "The page's source locale, unless given." }),
    }),
  });
  const link = builder.args((t) => ({
    type: t.string({ required: true }),
    from: t.field({ type: member, required: true }),
    to: t.field({ type: member, required: true }),
  }));

  builder.queryFields((t) => ({
    relationTypes: t.field({
      type: [type],
      resolve: (_root, _args, context) => listRelationTypes(context),
    }),
    pageRelations: t.field({
      type: [relation],
      args: { page: t.arg({ type: member, required: true }) },
      resolve: (_root, { page }, context) => listRelations(context, page),
    }),
  }));
  builder.mutationFields((t) => ({
    relatePages: t.boolean({
      args: link,
      resolve: (_root, args, context) => relatePages(context, args).then(() => true),
    }),
    unrelatePages: t.boolean({
      description: 'In a circle, `to` leaves and the rest stay joined.',
      args: link,
      resolve: (_root, args, context) => unrelatePages(context, args).then(() => true),
    }),
    saveRelationType: t.field({
      type,
      description: 'Adds one, or with a stored `key` renames it.',
      args: {
        key: t.arg.string(),
        name: t.arg.string({ required: true }),
        isCircle: t.arg.boolean(),
      },
      resolve: (_root, args, context) => saveRelationType(context, args),
    }),
    deleteRelationType: t.boolean({
      args: { key: t.arg.string({ required: true }) },
      resolve: (_root, { key }, context) => deleteRelationType(context, key).then(() => true),
    }),
  }));
}
