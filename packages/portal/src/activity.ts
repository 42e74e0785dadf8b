import type { Query } from '@tanstack/react-query';

/** That someone changed something. Without `ids`, it may have been anything. */
export interface Activity {
  topic: string;
  ids?: readonly string[];
}

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: {
      /** Further topics whose every change has the query read again, or all of them. */
      follows?: readonly string[] | 'everything';
    };
  }
}

const uuid = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/i;

/**
 * A query follows every id in its key. One whose key has no uuid, as a list's, follows the topic
 * that its key starts with.
 */
export function isOutdatedBy(
  { queryKey, queryHash, meta }: Pick<Query, 'queryKey' | 'queryHash' | 'meta'>,
  { topic, ids }: Activity,
): boolean {
  const follows = meta?.follows ?? [];
  if (!ids || (follows === 'everything' ? ids.length > 0 : follows.includes(topic))) return true;
  if (queryKey[0] === topic && !uuid.test(queryHash)) return true;
  return ids.some((id) => queryHash.includes(JSON.stringify(id)));
}
