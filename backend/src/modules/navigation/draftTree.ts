import { maxPageTitleLength, maxSlugLength } from '@waystation/content';
import { lengthRule } from '@waystation/translation';
import { sql, type Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { groupBy } from '../../platform/groupBy';
import { ownServiceId, type EntityType } from '../localization/definitions';
import type { LocalizableTable, RelatedKey } from '../localization/localizable';
import type { Site } from './site';
import { inTreeOrder, rowOf } from './tree';

export type DraftNode = Selectable<Tables['nodes']>;

export const nodeType: EntityType = { serviceId: ownServiceId, entityType: 'node' };

export const localizableNodes: LocalizableTable = {
  entityType: nodeType.entityType,
  title: 'Navigation node',
  description: 'Approved text goes live when the navigation is next published.',
  table: 'nodes',
  titleColumn: 'label',
  localeColumn: 'sourceLocale',
  async related({ db }, id) {
    const node = await db
      .selectFrom('nodes')
      .select(['pageId', 'furtherPageIds', 'documentId', 'furtherDocumentIds'])
      .where('id', '=', id)
      .executeTakeFirst();
    const keys = (entityType: string, ids: (string | null)[]): RelatedKey[] =>
      ids.flatMap((entityId) => (entityId ? { entityType, entityId } : []));
    if (!node) return [];
    return [
      ...keys('page', [node.pageId, ...node.furtherPageIds]),
      ...keys('document', [node.documentId, ...node.furtherDocumentIds]),
    ];
  },
  fields: [
    {
      fieldName: 'label',
      title: 'Label',
      description: 'The text in menus.',
      uiFieldType: 'TEXTBOX',
      fieldValidationRules: [lengthRule(maxPageTitleLength)],
    },
    {
      fieldName: 'slug',
      title: 'Slug',
      description: "This node's part of the address. Until it is translated, the source's is used.",
      uiFieldType: 'TEXTBOX',
      fieldValidationRules: [
        lengthRule(maxSlugLength),
        {
          type: 'REGEX',
          settings: { pattern: '^[._-]*[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]*$' },
          message: 'A slug has only letters, digits, hyphens, underscores and dots.',
          severity: 'ERROR',
        },
      ],
    },
  ],
};

/** Labels are written in the installation's default locale, unless the site is not offered in it. */
export function labelLocaleOf({ locales }: Site, defaultTag: string): string {
  return locales.includes(defaultTag) ? defaultTag : (locales[0] ?? defaultTag);
}

export async function loadDraftTree(db: Database, siteId: string): Promise<DraftNode[]> {
  return inTreeOrder(
    await db
      .selectFrom('nodes')
      .selectAll()
      .where('siteId', '=', siteId)
      .orderBy('position')
      .orderBy('id')
      .execute(),
  );
}

/** Gives each node the parent and menu that it has in `nodes`, and its place among its siblings there. */
export async function storePlaces(
  db: Database,
  nodes: readonly Pick<DraftNode, 'id' | 'parentId' | 'menu'>[],
): Promise<void> {
  const places = [...groupBy(nodes, rowOf).values()].flatMap((siblings) =>
    siblings.map(({ id, parentId, menu }, position) => ({ id, parentId, menu, position })),
  );
  await sql`
    update nodes set parent_id = place.parent_id, menu = place.menu, position = place.position
    from unnest(
      ${places.map(({ id }) => id)}::uuid[],
      ${places.map(({ parentId }) => parentId)}::uuid[],
      ${places.map(({ menu }) => menu)}::text[],
      ${places.map(({ position }) => position)}::integer[]
    ) as place (id, parent_id, menu, position)
    where nodes.id = place.id
      and (nodes.parent_id, nodes.menu, nodes.position) is distinct from (place.parent_id, place.menu, place.position)`.execute(
    db,
  );
}
