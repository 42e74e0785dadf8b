import { loadColumns, loadContentTypes } from '../contentTypes/readTypes';
import { loadLocales } from '../localization/locales';
import type { ExportScope, Line } from './exportScope';

/** Locales, columns, content types and relation types. */
export async function* settingLines({ context: { db } }: ExportScope): AsyncGenerator<Line> {
  for (const { tag, isDefault, isActive, fallback } of await loadLocales(db))
    yield { kind: 'locale', tag, default: isDefault || undefined, active: isActive, fallback };

  for (const { revision, fieldRevisions, updatedAt, ...column } of await loadColumns(db))
    yield { kind: 'column', ...column };

  for (const { key, name, parent, sites, ownFields } of await loadContentTypes(db)) {
    const fields = ownFields.map(({ key, isRequired, isLocalizable, panel }) => ({
      key,
      isRequired,
      isLocalizable,
      panel,
    }));
    yield { kind: 'type', key, name, parent: parent ?? undefined, sites, fields };
  }

  const relationTypes = await db.selectFrom('relationTypes').selectAll().orderBy('key').execute();
  for (const { key, name, isCircle } of relationTypes)
    yield { kind: 'relation-type', key, name, circle: isCircle };
}
