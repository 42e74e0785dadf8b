import type { Context } from '../../platform/context';
import { invalidField } from '../../platform/errors';
import { filterAccessible, filterOnTheWay, requireAccess } from '../identity/access/checkAccess';
import type { Item } from '../identity/access/Rights';
import type { NodeSettings } from './tree';

type Elements = Partial<NodeSettings>;

const readPermissions = {
  pageId: 'pages.read',
  furtherPageIds: 'pages.read',
  documentId: 'documents.read',
  furtherDocumentIds: 'documents.read',
} as const;

const elementFields = Object.keys(readPermissions) as (keyof typeof readPermissions)[];

/** Of sites or nodes. Those above something that the caller may see are among them, so a tree stays one. */
export function filterShown<Given extends Item>(
  context: Context,
  items: readonly Given[],
): Promise<Given[]> {
  return filterOnTheWay(context, 'navigation.read', items);
}

export function requireEditable(context: Context, ids: readonly string[]): Promise<void> {
  const items = ids.map((id) => ({ id }));
  return requireAccess(context, 'navigation.edit', items);
}

/** The pages and documents that are assigned. */
export function elementIdsOf(node: Elements): string[] {
  return elementFields.flatMap((field) => node[field] ?? []);
}

async function closedIn(
  context: Context,
  node: Elements,
  field: keyof typeof readPermissions,
): Promise<string[]> {
  const items = [node[field] ?? []].flat().map((id) => ({ id }));
  const seen = new Set(await filterAccessible(context, readPermissions[field], items));
  return items.filter((item) => !seen.has(item)).map(({ id }) => id);
}

export async function requireSeenElements(
  context: Context,
  settings: Elements,
  before: Elements = {},
): Promise<void> {
  const assigned = elementIdsOf(before);
  for (const field of elementFields) {
    if ((await closedIn(context, settings, field)).some((id) => !assigned.includes(id)))
      throw invalidField(field, 'This does not exist, or is closed to you.');
  }
}

/** An editor's list lacks the elements that are closed to them, and saving it must not take those off. */
export async function withClosedElements(
  context: Context,
  node: Elements,
  field: 'furtherPageIds' | 'furtherDocumentIds',
  edits: Elements,
): Promise<string[] | undefined> {
  const given = edits[field];
  return given && [...new Set([...given, ...(await closedIn(context, node, field))])];
}
