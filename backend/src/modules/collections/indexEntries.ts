// What is derived from an entry's values: its title, its search text and its source for translators.
import { readableText, type FieldValues } from '@waystation/content';
import type { FieldDefinition } from '@waystation/translation';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { batches, isAnyOf, jsonb } from '../../platform/database/expressions';
import { holdsText, translatedField } from '../contentTypes/translatedField';
import {
  findDefinition,
  ownServiceId,
  requireDefinition,
  storeDefinition,
} from '../localization/definitions';
import { deleteSources, entityBatchSize, storeSources } from '../localization/sources';
import type { Collection, StoredEntry } from './collection';

function translatedFields({ definition }: Collection): FieldDefinition[] {
  return definition.fields.flatMap((field) => translatedField(field) ?? []);
}

function textIn(values: FieldValues, key: string): string {
  return typeof values[key] === 'string' ? values[key] : '';
}

export function derivedFrom(
  { definition: { fields, titleField } }: Collection,
  values: FieldValues,
): Pick<StoredEntry, 'title' | 'searchText'> {
  const texts = fields
    .filter(holdsText)
    .map(({ key, type }) => (type === 'richText' ? readableText : String)(textIn(values, key)));
  return { title: textIn(values, titleField).trim() || 'Untitled', searchText: texts.join('\n') };
}

function entityTypeOf({ key }: Collection): { serviceId: string; entityType: string } {
  return { serviceId: ownServiceId, entityType: key };
}

export async function sendToTranslators(
  db: Database,
  collection: Collection,
  entries: readonly Pick<StoredEntry, 'id' | 'title' | 'fieldValues'>[],
): Promise<void> {
  const fields = translatedFields(collection);
  if (fields.length === 0) return;
  await storeSources(
    db,
    await requireDefinition(db, entityTypeOf(collection)),
    entries.map(({ id, title, fieldValues }) => ({
      entityId: id,
      title,
      texts: Object.fromEntries(
        fields.map(({ fieldName }) => [fieldName, textIn(fieldValues, fieldName)]),
      ),
    })),
  );
}

/** Their translations are kept for their return. */
export async function hideFromTranslators(
  db: Database,
  collection: Collection,
  ids: readonly string[],
): Promise<void> {
  const definition = await findDefinition(db, entityTypeOf(collection));
  if (definition) await deleteSources(db, definition, ids);
}

/** After a change of the definition. */
export async function indexCollection(db: Database, collection: Collection): Promise<void> {
  const entries = db.selectFrom('collectionEntries').where('collection', '=', collection.key);
  const ids = (await entries.select('id').execute()).map(({ id }) => id);
  const fields = translatedFields(collection);
  const { title } = collection.definition;
  if (fields.length === 0) await hideFromTranslators(db, collection, ids);
  else await storeDefinition(db, { ...entityTypeOf(collection), title, description: null, fields });

  for (const batch of batches(ids, entityBatchSize)) {
    const stored = await entries
      .select(['id', 'fieldValues'])
      .where(isAnyOf('id', batch))
      .execute();
    const derived = stored.map((entry) => ({
      ...entry,
      ...derivedFrom(collection, entry.fieldValues),
    }));
    const rows = derived.map(({ id, title, searchText }) => ({ id, title, text: searchText }));
    await sql`
      update collection_entries set title = derived.title, search_text = derived.text
      from jsonb_to_recordset(${jsonb(rows)}) as derived (id uuid, title text, text text)
      where collection_entries.id = derived.id`.execute(db);
    await sendToTranslators(db, collection, derived);
  }
}
