import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, List, Selection } from '@waystation/ui';

const reviewFields = graphql(`
  fragment ReviewFields on Review {
    id
    title
    description
    rating
    revision
    createdAt
    createdBy
    updatedAt
    updatedBy
  }
`);

const reviewsDocument = graphql(`
  query Reviews($filter: ReviewFilter, $sort: ReviewSort, $offset: Int, $limit: Int) {
    reviews(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        title
        rating
        updatedAt
        updatedBy
      }
      totalCount
    }
  }
`);

const reviewDocument = graphql(
  `
    query Review($id: ID!) {
      review(id: $id) {
        ...ReviewFields
      }
    }
  `,
  [reviewFields],
);

const createDocument = graphql(
  `
    mutation CreateReview($input: CreateReviewInput!) {
      createReview(input: $input) {
        ...ReviewFields
      }
    }
  `,
  [reviewFields],
);

const updateDocument = graphql(
  `
    mutation UpdateReview($input: UpdateReviewInput!) {
      updateReview(input: $input) {
        ...ReviewFields
      }
    }
  `,
  [reviewFields],
);

const deleteDocument = graphql(`
  mutation DeleteReviews($selection: ReviewSelection!) {
    deleteReviews(selection: $selection)
  }
`);

type Review = ResultOf<typeof reviewFields>;
type ReviewRow = ResultOf<typeof reviewsDocument>['reviews']['items'][number];
export type ReviewFilter = NonNullable<VariablesOf<typeof reviewsDocument>['filter']>;

export async function listReviews(
  variables: VariablesOf<typeof reviewsDocument>,
): Promise<List<ReviewRow>> {
  return (await request(reviewsDocument, variables)).reviews;
}

export function reviewQuery(id: string): EntityQuery<Review> {
  return {
    queryKey: ['reviews', id],
    queryFn: async () => (await request(reviewDocument, { id })).review,
  };
}

export async function createReview(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<Review> {
  return (await request(createDocument, { input })).createReview;
}

export async function updateReview(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<Review> {
  return (await request(updateDocument, { input })).updateReview;
}

export async function deleteReviews(selection: Selection<ReviewFilter>): Promise<number> {
  return (await request(deleteDocument, { selection })).deleteReviews;
}
