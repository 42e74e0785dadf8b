import type { Context } from '../../platform/context';
import { loadAncestry } from '../identity/access/ancestry';
import { filterAccessible, requireAccess } from '../identity/access/checkAccess';
import type { Item } from '../identity/access/Rights';
import { lockDocument, type StoredDocument } from './document';
import { usesOf } from './documentUses';

const permission = 'documents.read';

/**
 * Those that the caller may see. Someone who works in some places only also sees what is used there,
 * unless a rule closes it. Otherwise their own pages would show them no pictures.
 */
export async function filterVisibleDocuments<Given extends Item>(
  context: Context,
  documents: readonly Given[],
): Promise<Given[]> {
  const { rights } = context.actor;
  if (!rights || rights.hasByDefault(permission))
    return filterAccessible(context, permission, documents);

  const ids = documents.map(({ id }) => id);
  const parentsOf = await loadAncestry(context.db, ids);
  const unruled = ids.filter((id) => rights.decidingItems(id, parentsOf).length === 0);
  const uses = unruled.length > 0 ? await usesOf(context, unruled) : [];
  const places = uses.map(({ entityId, documentId }) => ({ id: entityId, documentId }));
  const seen = await filterAccessible(context, permission, places);
  const used = new Set(seen.map(({ documentId }) => documentId));
  return documents.filter((one) => used.has(one.id) || rights.hasOn(permission, one, parentsOf));
}

export async function lockForEditing(context: Context, id: string): Promise<StoredDocument> {
  const document = await lockDocument(context.db, id);
  await requireAccess(context, 'documents.edit', [document]);
  return document;
}
