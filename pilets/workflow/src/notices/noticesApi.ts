import { queryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List } from '@waystation/ui';

const noticesDocument = graphql(`
  query Notices($ids: [ID!], $isRead: Boolean, $offset: Int, $limit: Int) {
    notices(ids: $ids, isRead: $isRead, offset: $offset, limit: $limit) {
      items {
        id
        text
        detail
        createdAt
        isRead
        link {
          station
          segments
        }
      }
      totalCount
    }
  }
`);

const markDocument = graphql(`
  mutation MarkNoticesRead($ids: [ID!]) {
    markNoticesRead(ids: $ids)
  }
`);

const mailDocument = graphql(`
  query NoticeMail {
    noticeMail {
      isAvailable
      isWanted
    }
  }
`);

const setMailDocument = graphql(`
  mutation SetNoticeMail($isWanted: Boolean!) {
    setNoticeMail(isWanted: $isWanted) {
      isAvailable
      isWanted
    }
  }
`);

export type Notice = ResultOf<typeof noticesDocument>['notices']['items'][number];

export const noticesPath = '/notices';

export async function listNotices(
  variables: VariablesOf<typeof noticesDocument>,
): Promise<List<Notice>> {
  return (await request(noticesDocument, variables)).notices;
}

export const unreadQuery = queryOptions({
  queryKey: ['notices', 'unread'],
  queryFn: async () => (await listNotices({ isRead: false, limit: 0 })).totalCount,
});

export const mailQuery = queryOptions({
  queryKey: ['notices', 'mail'],
  queryFn: async () => (await request(mailDocument)).noticeMail,
});

/** Without ids, all of them. */
export async function markRead(ids?: string[]): Promise<void> {
  await request(markDocument, { ids });
  await queryClient.invalidateQueries({ queryKey: ['notices'] });
}

export async function setMail(isWanted: boolean): Promise<void> {
  const { setNoticeMail } = await request(setMailDocument, { isWanted });
  queryClient.setQueryData(mailQuery.queryKey, setNoticeMail);
}
