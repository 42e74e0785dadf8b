import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { defineQuery } from '../../platform/operations';
import { filterAccessible } from '../identity/access/checkAccess';
import { maxRelated } from './definitionSchema';
import type { EntityKey } from './definitions';
import type { Entity } from './entity';
import type { RelatedKey } from './localizable';
import { knownTag, loadLocales } from './locales';
import { findEntity, openEntities } from './openEntities';
import { progressOf, type Progress } from './progress';
import { readerFor } from './readers';

export interface RelatedEntity extends EntityKey {
  entityTitle: string;
  typeTitle: string;
  progress: Progress;
}

async function relatedKeys(context: Context, entity: Entity): Promise<RelatedKey[]> {
  const reader = readerFor(context.plugins, entity.definition);
  if (reader) return (await reader.related?.(context, entity.entityId)) ?? [];
  const { related } = await context.db
    .selectFrom('sourceEntities')
    .select('related')
    .where('id', '=', entity.sourceId)
    .executeTakeFirstOrThrow();
  return related;
}

/** Those that the caller may see and that are translated into the locale, by type and title. */
export const listRelatedEntities = defineQuery({
  permission: 'localization.read',
  async run(context, { locale: given, ...key }: EntityKey & { locale: string }) {
    const locale = knownTag(await loadLocales(context.db), given);
    const entity = await findEntity(context, key);
    const keys = entity ? await relatedKeys(context, entity) : [];
    const items = keys.map(({ entityType, entityId }) => ({ entityType, id: entityId }));
    const visible = await filterAccessible(context, 'localization.read', items);

    const related: RelatedEntity[] = [];
    for (const [entityType, own] of groupBy(visible, (item) => item.entityType)) {
      const type = { serviceId: key.serviceId, entityType };
      const ids = [...new Set(own.map(({ id }) => id))].slice(0, maxRelated);
      const others = [...(await openEntities(context, type, ids)).values()]
        .filter((other) => other.sourceLocale !== locale && other.sourceId !== entity?.sourceId)
        .sort((one, other) => one.title.localeCompare(other.title));
      for (const other of others) {
        related.push({
          ...type,
          entityId: other.entityId,
          entityTitle: other.title,
          typeTitle: other.definition.title,
          progress: progressOf(other, locale),
        });
      }
    }
    return related;
  },
});
