import { isDeepStrictEqual } from 'node:util';
import type { CollectionDefinition } from '@waystation/content';
import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import { announceStoredParts } from '../identity/withStoredParts';
import type { Collection } from './collection';
import { indexCollection } from './indexEntries';

interface Declaration {
  definition: CollectionDefinition;
  isLive: boolean;
  isWithdrawn: boolean;
}

/** The newest first. */
async function loadDeclarations(db: Database, { key, pilet }: Collection): Promise<Declaration[]> {
  const { rows } = await sql<Declaration>`
    select definition, (published.id = live_version_id) is true as is_live, withdrawn_at is not null as is_withdrawn
    from collection_declarations as declared
    left join pilets on pilets.name = ${pilet}
    left join pilet_versions as published on pilet_id = pilets.id and published.version = declared.version
    where collection = ${key}
    order by declared_at desc`.execute(db);
  return rows;
}

/**
 * The version that everyone has sets the rules, or the newest while there is none. Someone may run
 * any other, so its further fields can be written too. Only those that are to come are translated.
 */
function definitionInForce(declarations: readonly Declaration[]): CollectionDefinition | undefined {
  const ruling = declarations.find(({ isLive }) => isLive) ?? declarations[0];
  if (!ruling) return undefined;
  const fields = new Map(ruling.definition.fields.map((field) => [field.key, field]));
  for (const [index, { definition, isWithdrawn }] of declarations.entries()) {
    const isToCome = index < declarations.indexOf(ruling) && !isWithdrawn;
    for (const field of definition.fields.filter(({ key }) => !fields.has(key))) {
      const isLocalizable = field.isLocalizable && isToCome;
      fields.set(field.key, { ...field, isRequired: false, isLocalizable });
    }
  }
  return { ...ruling.definition, fields: [...fields.values()] };
}

/** Brings a pilet's collections in line with its declarations and its releases. No value is touched. */
export async function settleCollections(context: Context, pilet: string): Promise<void> {
  const { db } = context;
  const collections = await db
    .selectFrom('collections')
    .selectAll()
    .where('pilet', '=', pilet)
    .orderBy('key')
    .forNoKeyUpdate()
    .execute();
  for (const collection of collections) {
    const { key } = collection;
    const definition = definitionInForce(await loadDeclarations(db, collection));
    if (!definition || isDeepStrictEqual(definition, collection.definition)) continue;
    await db
      .updateTable('collections')
      .set({ definition: jsonb(definition) })
      .where('key', '=', key)
      .execute();
    await indexCollection(db, { ...collection, definition });
    await audit(context, { action: 'collections.declare', subjectId: key, details: { pilet } });
    await announceStoredParts(context);
  }
}
