import { collectionTopic } from '@waystation/content';
import { sql } from 'kysely';
import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { isAnyOf, isUuid, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { isSelected, selectionSchema, type Selection } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { changedKeys, mergeParts } from '../../platform/revisions';
import { defaultValues } from '../contentTypes/fieldValues';
import { moveToBin, type DeletedItem } from '../workflow/recycleBin';
import { requireUnique, requireValid, scopeOf, withEdits } from './checkValues';
import { openCollection, type Collection, type Entry, type StoredEntry } from './collection';
import { derivedFrom, hideFromTranslators, sendToTranslators } from './indexEntries';
import { matchesFilter, toEntry, type EntryFilter, type EntryKey } from './readEntries';

async function record(
  context: Context,
  verb: string,
  { key }: Collection,
  entries: readonly StoredEntry[],
  fields?: readonly string[],
): Promise<void> {
  await audit(
    context,
    entries.map(({ id, title }) => ({
      action: `collections.${verb}`,
      subjectId: id,
      details: { collection: key, title, fields },
    })),
  );
  await reportActivity(context, { topic: collectionTopic(key), ids: entries.map(({ id }) => id) });
}

export const createEntry = defineOperation({
  permission: 'portal.use',
  async run(context, input: { collection: string; values: unknown }): Promise<Entry> {
    const { db, actor } = context;
    const collection = await openCollection(context, input.collection, 'edit');
    const scope = scopeOf(context, collection);
    const values = withEdits(scope, defaultValues(scope), input.values);
    await requireValid(context, collection, collection.definition.fields, values);
    const row = await db
      .insertInto('collectionEntries')
      .values({
        collection: collection.key,
        fieldValues: jsonb(values),
        ...derivedFrom(collection, values),
        createdBy: actor.name,
        updatedBy: actor.name,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    await sendToTranslators(db, collection, [row]);
    await record(context, 'create', collection, [row]);
    return toEntry(context, collection, row);
  },
});

export const updateEntry = defineOperation({
  permission: 'portal.use',
  async run(context, input: EntryKey & { baseRevision: number; values: unknown }): Promise<Entry> {
    const { db, actor } = context;
    const collection = await openCollection(context, input.collection, 'edit');
    const current = await db
      .selectFrom('collectionEntries')
      .selectAll()
      .where('collection', '=', collection.key)
      .where(isAnyOf('id', [input.id].filter(isUuid)))
      .forUpdate()
      .executeTakeFirst();
    if (!current)
      throw new WaystationError(
        'NOT_FOUND',
        'This entry does not exist. It may have been deleted.',
      );

    const values = withEdits(scopeOf(context, collection), current.fieldValues, input.values);
    const edits = changedKeys(current.fieldValues, values).map((key) => [key, values[key]]);
    const changed = mergeParts(
      current,
      current.fieldValues,
      Object.fromEntries(edits),
      input.baseRevision,
    );
    if (changed.length === 0) return toEntry(context, collection, current);
    const fields = collection.definition.fields.filter(({ key }) => changed.includes(key));
    await requireValid(context, collection, fields, values);

    const revision = current.revision + 1;
    const fieldRevisions = Object.fromEntries(changed.map((key) => [key, revision]));
    const row = await db
      .updateTable('collectionEntries')
      .set({
        fieldValues: jsonb(values),
        ...derivedFrom(collection, values),
        revision,
        fieldRevisions: jsonb({ ...current.fieldRevisions, ...fieldRevisions }),
        updatedAt: sql`now()`,
        updatedBy: actor.name,
      })
      .where('id', '=', current.id)
      .returningAll()
      .executeTakeFirstOrThrow();
    await sendToTranslators(db, collection, [row]);
    await record(context, 'update', collection, [row], changed);
    return toEntry(context, collection, row);
  },
});

/** Returns how many were deleted. */
export const deleteEntries = defineOperation({
  permission: 'portal.use',
  schema: selectionSchema,
  async run(context, input: Selection<EntryFilter> & { collection: string }): Promise<number> {
    const { db } = context;
    const collection = await openCollection(context, input.collection, 'edit');
    const deleted = await db
      .deleteFrom('collectionEntries')
      .where('collection', '=', collection.key)
      .where(isSelected('id', input, (filter) => matchesFilter(collection, filter)))
      .returningAll()
      .execute();
    const deletions = deleted.map((row) => ({ id: row.id, title: row.title, remains: row }));
    await moveToBin(context, collection.key, deletions);
    await hideFromTranslators(
      db,
      collection,
      deleted.map(({ id }) => id),
    );
    await record(context, 'delete', collection, deleted);
    return deleted.length;
  },
});

/** It comes back under its old id, and so with its translations. */
export async function restoreEntry(
  context: Context,
  { type, remains }: DeletedItem,
): Promise<void> {
  const collection = await openCollection(context, type, 'edit');
  const stored = remains as StoredEntry;
  const row = { ...stored, ...derivedFrom(collection, stored.fieldValues) };
  await requireUnique(context, collection, row.fieldValues);
  await context.db
    .insertInto('collectionEntries')
    .values({ ...row, fieldValues: jsonb(row.fieldValues) })
    .execute();
  await sendToTranslators(context.db, collection, [row]);
  await record(context, 'restore', collection, [row]);
}
