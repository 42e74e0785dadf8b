import { listOf, type List, type ListRequest } from '@waystation/ui';

/** An Explorer's page of things that are all in memory. */
export function listRows<Item extends { key: string }>(
  all: readonly Item[],
  textOf: (item: Item) => string,
  { filter, ...page }: ListRequest<{ search?: string }, string>,
): List<Item & { id: string }> {
  const words = filter.search?.toLowerCase().split(/\s+/) ?? [];
  const found = all.filter((item) =>
    words.every((word) => `${textOf(item)} ${item.key}`.toLowerCase().includes(word)),
  );
  return listOf(
    found.map((item) => ({ ...item, id: item.key })),
    page,
  );
}
