import { isDeepStrictEqual } from 'node:util';
import type { Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';

/** The service id of the entities that this installation's own plugins declare. */
export const ownServiceId = 'waystation';

export type Definition = Selectable<Tables['entityDefinitions']>;

export interface EntityType {
  serviceId: string;
  entityType: string;
}

export interface EntityKey extends EntityType {
  entityId: string;
}

export function findDefinition(
  db: Database,
  { serviceId, entityType }: EntityType,
): Promise<Definition | undefined> {
  return db
    .selectFrom('entityDefinitions')
    .selectAll()
    .where('serviceId', '=', serviceId)
    .where('entityType', '=', entityType)
    .executeTakeFirst();
}

export async function requireDefinition(db: Database, type: EntityType): Promise<Definition> {
  const definition = await findDefinition(db, type);
  if (definition) return definition;
  throw new WaystationError(
    'NOT_FOUND',
    `The service ${quoted(type.serviceId)} has not declared the entity type ${quoted(type.entityType)}.`,
  );
}

/** Says whether the fields are new, since whatever was derived from the old ones is then stale. */
export async function storeDefinition(
  db: Database,
  { fields, ...declared }: Omit<Definition, 'id'>,
): Promise<{ definition: Definition; hasNewFields: boolean }> {
  const stored = await findDefinition(db, declared);
  const values = { ...declared, fields: jsonb(fields) };
  const definition = await db
    .insertInto('entityDefinitions')
    .values(values)
    .onConflict((conflict) =>
      conflict
        .columns(['serviceId', 'entityType'])
        .doUpdateSet(fromExcluded(['title', 'description', 'fields'])),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
  return { definition, hasNewFields: !isDeepStrictEqual(stored?.fields, definition.fields) };
}

export const listDefinitions = defineQuery({
  permission: 'localization.read',
  run: ({ db }): Promise<Definition[]> =>
    db.selectFrom('entityDefinitions').selectAll().orderBy('title').orderBy('id').execute(),
});
