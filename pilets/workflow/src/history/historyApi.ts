import {
  useInfiniteQuery,
  useQuery,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import {
  fieldChangeFields,
  graphql,
  request,
  subjectInput,
  type ResultOf,
  type SubjectKey,
} from '@waystation/portal';
import type { FieldChange } from '@waystation/ui';

const versionsDocument = graphql(`
  query Versions($subject: SubjectInput!, $offset: Int!) {
    versions(subject: $subject, offset: $offset, limit: 50) {
      totalCount
      items {
        id
        number
        wasPublished
        isLive
        comment
        authorName
        savedAt
        submissions {
          id
          state
          comment
          submittedBy
          submittedAt
          reason
          decidedBy
          decidedAt
        }
      }
    }
  }
`);

const changesDocument = graphql(
  `
    query VersionChanges($subject: SubjectInput!, $from: ID, $to: ID!) {
      versionChanges(subject: $subject, from: $from, to: $to) {
        ...FieldChangeFields
      }
    }
  `,
  [fieldChangeFields],
);

export const restoreDocument = graphql(`
  mutation RestoreVersion($subject: SubjectInput!, $versionId: ID!) {
    restoreVersion(subject: $subject, versionId: $versionId)
  }
`);

export type Version = ResultOf<typeof versionsDocument>['versions']['items'][number];

/** The newest first. */
export function useVersions(key: SubjectKey): UseInfiniteQueryResult<Version[]> {
  const subject = subjectInput(key);
  return useInfiniteQuery({
    queryKey: ['versions', subject],
    queryFn: async ({ pageParam: offset }) =>
      (await request(versionsDocument, { subject, offset })).versions,
    initialPageParam: 0,
    getNextPageParam: ({ items, totalCount }, _pages, offset) =>
      offset + items.length < totalCount ? offset + items.length : undefined,
    // A version that was added between two reads pushes one of the first into the second.
    select: ({ pages }) => [
      ...new Map(pages.flatMap(({ items }) => items).map((one) => [one.id, one])).values(),
    ],
    gcTime: 0,
  });
}

/** Without `from`, every field is new. */
export function useChanges(
  key: SubjectKey,
  from: Version | undefined,
  to: Version,
): UseQueryResult<FieldChange[]> {
  const variables = { subject: subjectInput(key), from: from?.id, to: to.id };
  return useQuery({
    // The newest version keeps its id while saves fold into it.
    queryKey: ['version changes', variables, from?.savedAt, to.savedAt],
    queryFn: async () => (await request(changesDocument, variables)).versionChanges,
  });
}
