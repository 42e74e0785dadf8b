// What the connections ask for.
import { randomInt } from 'node:crypto';
import { locales, pathOf, range, rareWord, siteHost, titleOf } from './content';
import { connections, type Exchange, type Work } from './load';
import type { Server } from './Server';

export function barePage(url: string): Work {
  return { url, next: () => ({ path: '/', expected: 'x' }) };
}

/** Any locale of the first `pageCount` pages. They are spelt beforehand, as bare Koa's one page is. */
export function livePages({ liveUrl }: Server, pageCount: number): Work {
  const exchanges = range(0, pageCount).flatMap((page) =>
    locales.map((tag) => ({ path: pathOf(page, tag), expected: `>${titleOf(page, tag)}</h1>` })),
  );
  return {
    url: liveUrl,
    headers: { host: siteHost },
    next: () => exchanges[randomInt(exchanges.length)] as Exchange,
  };
}

/** The Pages Explorer's own query. */
const explorerQuery = `query ($filter: PageFilter, $sort: PageSort, $offset: Int, $limit: Int) {
  pages(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
    items { id title name type status liveLocales workflowFlags { state locale } updatedAt updatedBy }
    totalCount
  }
}`;

export function explorerSearch({ portalUrl }: Server, cookie: string, pageCount: number): Work {
  const variables = {
    filter: { search: rareWord },
    sort: { by: 'UPDATED_AT', direction: 'DESC' },
    offset: 0,
    limit: 50,
  };
  const body = JSON.stringify({ query: explorerQuery, variables });
  return {
    url: portalUrl,
    headers: { cookie, 'content-type': 'application/json' },
    next: () => ({
      path: '/graphql',
      body,
      expected: `}],"totalCount":${Math.ceil(pageCount / 25)}}`,
    }),
  };
}

interface Draft {
  id: string;
  revision: number;
}

async function draftOf(server: Server, page: number): Promise<Draft> {
  const { pageByName } = await server.graphql<{
    pageByName: { id: string; variation: { draft: Draft } };
  }>(`{ pageByName(name: "page-${page}") { id variation { draft { revision } } } }`);
  return { id: pageByName.id, revision: pageByName.variation.draft.revision };
}

const saveMutation =
  'mutation ($input: UpdatePageDraftInput!) { updatePageDraft(input: $input) { description revision } }';

/** Each connection is an editor with a page of their own, one that no other has had. */
export async function draftSaves(server: Server, cookie: string, firstPage: number): Promise<Work> {
  const drafts = await Promise.all(
    Array.from({ length: connections }, (_, index) => draftOf(server, firstPage + index)),
  );
  return {
    url: server.portalUrl,
    headers: { cookie, 'content-type': 'application/json' },
    next(connection) {
      const draft = drafts[connection] as Draft;
      const description = `Save ${draft.revision}`;
      return {
        path: '/graphql',
        body: JSON.stringify({
          query: saveMutation,
          variables: { input: { id: draft.id, baseRevision: draft.revision, description } },
        }),
        expected: `"description":"${description}","revision":${draft.revision + 1}}`,
        onAnswer: () => void draft.revision++,
      };
    },
  };
}
