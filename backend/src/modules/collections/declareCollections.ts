import type { CollectionDefinition } from '@waystation/content';
import { sql } from 'kysely';
import { object, string } from 'yup';
import type { Context } from '../../platform/context';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import type { Plugin } from '../../platform/plugin';
import { fieldTypesOf } from '../contentTypes/fieldTypes';
import { requireInScope } from '../feed/publishingTokens';
import { declarationError, readDeclarations } from './readDeclarations';
import { settleCollections } from './settleCollections';

interface Declaring {
  name: string;
  /** Null while a developer runs the pilet from their own machine. */
  version: string | null;
  collections: unknown;
}

/** Stations, the recycle bin and the localization service know entities by these names alone. */
function entityTypesOf(plugins: readonly Plugin[]): string[] {
  return plugins
    .filter(({ name }) => name !== 'collections')
    .flatMap(({ localizable = [], itemKinds = [], recyclables = [] }) => [
      ...localizable.map(({ entityType }) => entityType),
      ...itemKinds.map(({ kind }) => kind),
      ...recyclables.map(({ type }) => type),
    ]);
}

/** A key that was only tried out, and holds nothing, is free for another pilet. */
async function claim({ db, plugins }: Context, key: string, pilet: string): Promise<void> {
  if (entityTypesOf(plugins).includes(key))
    throw declarationError(key, `${quoted(key)} is a type of this portal. Choose another key.`);
  const { rows } = await sql<{ pilet: string }>`
    insert into collections (key, pilet, definition) values (${key}, ${pilet}, '{}')
    on conflict (key) do update set pilet = case
      when exists (select from collection_declarations where collection = ${key} and version is not null)
        or exists (select from collection_entries where collection = ${key})
        or exists (select from deleted_items where type = ${key})
      then collections.pilet else excluded.pilet end
    returning pilet`.execute(db);
  const owner = rows[0]?.pilet;
  if (owner !== pilet)
    throw declarationError(key, `This collection belongs to ${owner}. Choose another key.`);
}

/** Published versions run side by side and come back, so they must agree on what a key holds. */
async function requireSameTypes(
  { db }: Context,
  key: string,
  { fields }: CollectionDefinition,
): Promise<void> {
  const published = await db
    .selectFrom('collectionDeclarations')
    .select(['version', 'definition'])
    .where('collection', '=', key)
    .where('version', 'is not', null)
    .execute();
  for (const { version, definition } of published) {
    const retyped = definition.fields.find((was) =>
      fields.some((now) => now.key === was.key && now.type !== was.type),
    );
    if (!retyped) continue;
    const message = `Version ${version} has this field as "${retyped.type}", and a type never changes. Give the new field a new key.`;
    throw declarationError(`${key}.fields.${retyped.key}`, message);
  }
}

export async function storeDeclarations(
  context: Context,
  { name, version, collections }: Declaring,
): Promise<void> {
  const definitions = readDeclarations(collections, fieldTypesOf(context.plugins));
  for (const [collection, definition] of definitions) {
    await claim(context, collection, name);
    await requireSameTypes(context, collection, definition);
    await context.db
      .insertInto('collectionDeclarations')
      .values({ collection, version, definition: jsonb(definition) })
      .onConflict((conflict) =>
        conflict
          .columns(['collection', 'version'])
          .doUpdateSet(fromExcluded(['definition', 'declaredAt'])),
      )
      .execute();
  }
}

/** For a pilet that runs on a developer's machine, and may never have been published. */
export const declareCollections = defineOperation({
  permission: 'pilets.publish',
  schema: object({ name: string().max(214, 'A name has 214 characters at most.') }),
  async run(context, { name, collections }: Omit<Declaring, 'version'>) {
    requireInScope(context, name);
    await storeDeclarations(context, { name, version: null, collections });
    await settleCollections(context, name);
  },
});
