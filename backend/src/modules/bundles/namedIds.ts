import { canonicalSlug } from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';

/** For imports, where any line may name any page or document. */
export interface NamedIds {
  has(name: string): boolean;
  /** Fails with a message when nothing has the name. */
  idOf(name: string): string;
}

export async function loadNamedIds(db: Database, noun: 'page' | 'document'): Promise<NamedIds> {
  const rows = await db
    .selectFrom(`${noun}s`)
    .select(['name', 'id'])
    .where('deletedAt', 'is', null)
    .execute();
  const ids = new Map(rows.map(({ name, id }) => [name, id]));
  return {
    has: (name) => ids.has(canonicalSlug(name.trim())),
    idOf(name) {
      const id = ids.get(canonicalSlug(name.trim()));
      if (id) return id;
      throw invalidField(
        noun,
        `There is no ${noun} ${quoted(name)}, neither in the bundle nor stored.`,
      );
    },
  };
}
