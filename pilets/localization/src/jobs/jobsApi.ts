import type { UseQueryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List } from '@waystation/ui';
import { importFields } from '../exchange/importsApi';

const jobFields = graphql(`
  fragment JobFields on TranslationJob @_unmask {
    id
    moduleTitle
    state
    message
    locales
    pageCount
    createdBy
    createdAt
    updatedAt
  }
`);

const jobsDocument = graphql(
  `
    query TranslationJobs(
      $filter: TranslationJobFilter
      $sort: TranslationJobSort
      $offset: Int
      $limit: Int
    ) {
      translationJobs(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...JobFields
          pages(limit: 1) {
            title
          }
        }
        totalCount
      }
    }
  `,
  [jobFields],
);

const jobDocument = graphql(
  `
    query TranslationJob($id: ID!) {
      translationJob(id: $id) {
        ...JobFields
        pages {
          id
          title
        }
        imports {
          ...ImportFields
        }
      }
    }
  `,
  [jobFields, importFields],
);

const retryDocument = graphql(`
  mutation RetryTranslationJob($id: ID!) {
    retryTranslationJob(id: $id) {
      id
    }
  }
`);

const cancelDocument = graphql(`
  mutation CancelTranslationJob($id: ID!) {
    cancelTranslationJob(id: $id) {
      id
    }
  }
`);

export type Job = ResultOf<typeof jobFields>;
export type JobRow = ResultOf<typeof jobsDocument>['translationJobs']['items'][number];
export type WholeJob = NonNullable<ResultOf<typeof jobDocument>['translationJob']>;

export const jobsKey = ['translation-jobs'];

export async function listJobs(variables: VariablesOf<typeof jobsDocument>): Promise<List<JobRow>> {
  return (await request(jobsDocument, variables)).translationJobs;
}

export function jobQuery(id: string): UseQueryOptions<WholeJob | null> {
  return {
    queryKey: [...jobsKey, id],
    queryFn: async () => (await request(jobDocument, { id })).translationJob,
    meta: { follows: ['translation-files'] },
  };
}

export async function retryJob(id: string): Promise<void> {
  await request(retryDocument, { id });
  await queryClient.invalidateQueries({ queryKey: jobsKey });
}

export async function cancelJob(id: string): Promise<void> {
  await request(cancelDocument, { id });
  await queryClient.invalidateQueries({ queryKey: jobsKey });
}
