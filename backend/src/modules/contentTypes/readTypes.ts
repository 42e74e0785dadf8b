import type { ContentKind } from '@waystation/content';
import type { Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';
import { fieldTypesOf } from './fieldTypes';

export type StoredType = Selectable<Tables['contentTypes']>;
export type Column = Selectable<Tables['siteColumns']>;

/** All of them, since an installation has dozens and not thousands. */
export function loadContentTypes(db: Database): Promise<StoredType[]> {
  return db.selectFrom('contentTypes').selectAll().orderBy('name').orderBy('key').execute();
}

export function loadColumns(db: Database): Promise<Column[]> {
  return db.selectFrom('siteColumns').selectAll().orderBy('label').orderBy('key').execute();
}

/** Refuses `field` unless it names a type of that kind. */
export function requireContentType(
  types: readonly StoredType[],
  kind: ContentKind,
  key: string,
  field = 'type',
): StoredType {
  const ofKind = types.filter((type) => type.kind === kind);
  const found = ofKind.find((type) => type.key === key);
  if (found) return found;
  const known = ofKind.map((type) => type.key).join(', ');
  throw invalidField(field, `There is no ${kind} type ${quoted(key)}. There are: ${known}.`);
}

const permission = 'content-types.read';
export const listContentTypes = defineQuery({ permission, run: ({ db }) => loadContentTypes(db) });
export const listColumns = defineQuery({ permission, run: ({ db }) => loadColumns(db) });
export const listFieldTypes = defineQuery({
  permission,
  run: async ({ plugins }) => fieldTypesOf(plugins),
});
