import { canonicalSlug } from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';

/** For imports, where any line may name any page. */
export interface PageNames {
  has(name: string): boolean;
  /** Fails with a message when there is no such page. */
  idOf(name: string): string;
}

export async function loadPageNames(db: Database): Promise<PageNames> {
  const pages = await db
    .selectFrom('pages')
    .select(['name', 'id'])
    .where('deletedAt', 'is', null)
    .execute();
  const ids = new Map(pages.map(({ name, id }) => [name, id]));
  return {
    has: (name) => ids.has(canonicalSlug(name.trim())),
    idOf(name) {
      const id = ids.get(canonicalSlug(name.trim()));
      if (id) return id;
      throw invalidField(
        'page',
        `There is no page ${quoted(name)}, neither in the bundle nor stored.`,
      );
    },
  };
}
