import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listRelatedEntities, type RelatedEntity } from '../relatedEntities';
import type { SharedTypes } from './sharedTypes';

export function addRelatedSchema(builder: SchemaBuilder, types: SharedTypes): void {
  const related = builder.objectRef<RelatedEntity>('RelatedEntity').implement({
    fields: (t) => ({
      serviceId: t.exposeString('serviceId'),
      entityType: t.exposeString('entityType'),
      entityId: t.exposeString('entityId'),
      entityTitle: t.exposeString('entityTitle'),
      typeTitle: t.exposeString('typeTitle'),
      progress: t.expose('progress', { type: 'LocalizationProgress' }),
    }),
  });

  builder.queryField('relatedEntities', (t) =>
    t.field({
      type: [related],
      description: "Such as a page's documents, each with its progress in the locale.",
      args: {
        input: t.arg({ type: types.entityInput, required: true }),
        locale: t.arg.string({ required: true }),
      },
      resolve: (_root, { input, locale }, context) =>
        listRelatedEntities(context, { ...input, locale }),
    }),
  );
}
