import type { Context } from '../../platform/context';
import type { NamedIds } from '../bundles/namedIds';
import type { Targets } from '../pages/import/pageImport';
import { loadNames } from '../pageXml/namedContent';

export type Line = { kind: string } & Record<string, unknown>;

/** What every step of an export has at hand. */
export interface ExportScope {
  context: Context;
  /** Names by id. What is in the recycle bin has none. */
  names: Targets;
  /** By an item's id, the groups that it is limited to. */
  readers: ReadonlyMap<string, string[]>;
}

async function loadReaderNames({ db }: Context): Promise<ExportScope['readers']> {
  const groups = await db.selectFrom('groups').select(['id', 'name']).execute();
  const names = new Map(groups.map(({ id, name }) => [id, name]));
  const limits = await db.selectFrom('readerLimits').select(['itemId', 'groupIds']).execute();
  // With no group at all, what only a deleted group could read would be open to everyone.
  const nameOf = (id: string): string => names.get(id) ?? 'Deleted group';
  return new Map(
    limits.map(({ itemId, groupIds }) => [itemId, [...new Set(groupIds.map(nameOf))].sort()]),
  );
}

export async function loadExportScope(context: Context): Promise<ExportScope> {
  return {
    context,
    names: await loadNames(context),
    readers: await loadReaderNames(context),
  };
}

/** Leaves out what has no name. */
export function namesIn(names: NamedIds, ids: readonly (string | null)[]): string[] {
  return ids.flatMap((id) => (id && names.has(id) ? names.idOf(id) : []));
}

/** Nothing for an empty list or object, so that a line does not mention it. */
export function unlessEmpty<Value extends object>(value: Value | undefined): Value | undefined {
  return value && Object.keys(value).length > 0 ? value : undefined;
}
