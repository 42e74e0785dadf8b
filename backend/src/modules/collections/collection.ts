import { collectionTopic, type FieldValues } from '@waystation/content';
import type { Selectable } from 'kysely';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { requirePermission } from '../../platform/operations';

export type Collection = Selectable<Tables['collections']>;
export type StoredEntry = Selectable<Tables['collectionEntries']>;

/** An entry as the API shows it. */
export interface Entry extends StoredEntry {
  /** Of the fields that the collection has now. */
  values: FieldValues;
}

export function permissionTo(verb: 'read' | 'edit', key: string): string {
  return `${collectionTopic(key)}.${verb}`;
}

/** Checks the permission. For editing, it also keeps the definition as it is until the transaction ends. */
export async function openCollection(
  context: Context,
  key: string,
  verb: 'read' | 'edit',
): Promise<Collection> {
  const collection = await context.db
    .selectFrom('collections')
    .selectAll()
    .where('key', '=', key)
    .$if(verb === 'edit', (query) => query.forShare())
    .executeTakeFirst();
  if (!collection)
    throw new WaystationError('NOT_FOUND', `No pilet has declared the collection ${quoted(key)}.`);
  requirePermission(context, permissionTo(verb, key));
  return collection;
}
