import type { List } from './explorerTypes';

/**
 * What an Explorer asks for, of items that are all in memory.
 *
 * @example load={async (request) => listOf(await listColours(), request)}
 */
export function listOf<Item>(
  all: readonly Item[],
  { offset, limit }: { offset: number; limit: number },
): List<Item> {
  return { items: all.slice(offset, offset + limit), totalCount: all.length };
}
