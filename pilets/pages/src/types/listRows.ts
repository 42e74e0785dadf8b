import type { List, ListRequest } from '@waystation/ui';

/** An Explorer's page of things that are all in memory. */
export function listRows<Item extends { key: string }>(
  all: readonly Item[],
  textOf: (item: Item) => string,
  { filter, offset, limit }: ListRequest<{ search?: string }, string>,
): List<Item & { id: string }> {
  const words = filter.search?.toLowerCase().split(/\s+/) ?? [];
  const found = all.filter((item) =>
    words.every((word) => `${textOf(item)} ${item.key}`.toLowerCase().includes(word)),
  );
  const items = found.slice(offset, offset + limit).map((item) => ({ ...item, id: item.key }));
  return { items, totalCount: found.length };
}
