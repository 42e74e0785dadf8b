import { sql } from 'kysely';
import { isAnyOf } from '../../platform/database/expressions';
import type { Plugin } from '../../platform/plugin';
import { ownServiceId, type EntityType } from './definitions';
import type { LocalizableReader, LocalizableTable } from './localizable';

function tableReader(declared: LocalizableTable): LocalizableReader {
  const {
    table,
    idColumn = 'id',
    titleColumn,
    imageColumn,
    deletedColumn,
    localeColumn,
    fields,
  } = declared;
  const names = fields.map(({ fieldName }) => fieldName);
  const watched = [titleColumn, imageColumn, deletedColumn, localeColumn, ...names];
  const columns = [...new Set(watched.filter((column) => column !== undefined))];
  const asText = [...new Set([idColumn, ...columns])].map(
    (column) => sql`${sql.ref(column)}::text as ${sql.ref(column)}`,
  );

  return {
    ...declared,
    watch: [{ table, idColumn, columns }],
    async read(db, entityIds) {
      const { rows } = await sql<Record<string, string | null>>`
        select ${sql.join(asText)} from ${sql.table(table)} where ${isAnyOf(idColumn, entityIds)}`.execute(
        db,
      );
      return rows.flatMap((row) => {
        const valueOf = (column?: string): string | undefined => row[column ?? ''] ?? undefined;
        if ((valueOf(deletedColumn) ?? 'false') !== 'false') return [];
        return {
          entityId: valueOf(idColumn) ?? '',
          title: valueOf(titleColumn) ?? '',
          imageId: valueOf(imageColumn),
          sourceLocale: valueOf(localeColumn),
          texts: Object.fromEntries(names.map((name) => [name, valueOf(name) ?? ''])),
        };
      });
    },
  };
}

/** Every declared type, in the one form that the service works with. */
export function readersOf(plugins: readonly Plugin[]): LocalizableReader[] {
  return plugins
    .flatMap((plugin) => plugin.localizable ?? [])
    .map((declared) => ('table' in declared ? tableReader(declared) : declared));
}

/** Nothing for another service's type, whose owner sends its entities by itself. */
export function readerFor(
  plugins: readonly Plugin[],
  { serviceId, entityType }: EntityType,
): LocalizableReader | undefined {
  if (serviceId !== ownServiceId) return undefined;
  return readersOf(plugins).find((reader) => reader.entityType === entityType);
}
