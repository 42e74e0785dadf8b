import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Tables } from '../../../platform/database/connect';
import { isAccessible } from '../../identity/access/isAccessible';
import type { MemoryPair } from './storePairs';

export interface MemoryEntry extends MemoryPair {
  id: string;
  /** The title of the entity that it was learned from, or the name of the file. */
  origin: string;
  isImported: boolean;
  updatedAt: Date;
}

type Joined = Tables & { entry: Tables['memoryEntries']; text: Tables['memoryTexts'] };

/** An entry is as open as the entity that it was learned from. */
export function visibleEntries(
  context: Context,
): SelectQueryBuilder<Joined, 'entry' | 'text', MemoryEntry> {
  const isOpen = isAccessible(context, 'localization.read', 'owner.entityId', { isText: true });
  const query = context.db
    .selectFrom('memoryEntries as entry')
    .innerJoin('memoryTexts as text', 'text.id', 'entry.textId')
    .leftJoin('sourceEntities as owner', 'owner.id', 'entry.sourceId')
    .select(['entry.id', 'entry.locale', 'entry.html as target', 'entry.updatedAt'])
    .select(['text.locale as sourceLocale', 'text.html as source'])
    .select(sql<string>`coalesce(imported_from, owner.title)`.as('origin'))
    .select(sql<boolean>`imported_from is not null`.as('isImported'))
    .where(sql<SqlBool>`(entry.source_id is null or ${isOpen})`);
  return query as unknown as SelectQueryBuilder<Joined, 'entry' | 'text', MemoryEntry>;
}
