import { graphql, queryClient, request, type ResultOf } from '@waystation/portal';
import type { Field, Target } from '../details/detailsApi';
import { memoryKey } from '../memory/memoryApi';

const matchesDocument = graphql(`
  query MemoryMatches($input: EntityInput!, $locale: String!, $fieldName: String!) {
    memoryMatches(input: $input, locale: $locale, fieldName: $fieldName) {
      score
      fieldValue
      entry {
        id
        source
        origin
      }
    }
  }
`);

const historyDocument = graphql(`
  query TranslationHistory($input: EntityInput!, $locale: String!, $fieldName: String!) {
    translationHistory(input: $input, locale: $locale, fieldName: $fieldName) {
      fieldValue
      state
      note
      origin
      updatedAt
      updatedBy
    }
  }
`);

const commentsDocument = graphql(`
  query TranslationComments($input: EntityInput!, $locale: String!) {
    translationComments(input: $input, locale: $locale) {
      id
      fieldName
      text
      author
      createdAt
      resolvedBy
      canDelete
    }
  }
`);

const relatedDocument = graphql(`
  query RelatedEntities($input: EntityInput!, $locale: String!) {
    relatedEntities(input: $input, locale: $locale) {
      serviceId
      entityType
      entityId
      entityTitle
      typeTitle
      progress {
        total
        untranslated
        reviewPending
        approved
        rejected
        outdated
      }
    }
  }
`);

const addCommentDocument = graphql(`
  mutation AddTranslationComment(
    $input: EntityInput!
    $locale: String!
    $fieldName: String!
    $text: String!
  ) {
    addTranslationComment(input: $input, locale: $locale, fieldName: $fieldName, text: $text) {
      id
    }
  }
`);

const resolveCommentsDocument = graphql(`
  mutation SetTranslationCommentsResolved(
    $input: EntityInput!
    $locale: String!
    $ids: [ID!]!
    $isResolved: Boolean!
  ) {
    setTranslationCommentsResolved(
      input: $input
      locale: $locale
      ids: $ids
      isResolved: $isResolved
    )
  }
`);

const deleteCommentDocument = graphql(`
  mutation DeleteTranslationComment($id: ID!) {
    deleteTranslationComment(id: $id)
  }
`);

type Match = ResultOf<typeof matchesDocument>['memoryMatches'][number];
export type Comment = ResultOf<typeof commentsDocument>['translationComments'][number];
type HistoryEntry = ResultOf<typeof historyDocument>['translationHistory'][number];
type Related = ResultOf<typeof relatedDocument>['relatedEntities'][number];

interface ListQuery<Item> {
  queryKey: unknown[];
  queryFn: () => Promise<Item[]>;
}

export function matchesQuery(target: Target, { fieldName, sourceValue }: Field): ListQuery<Match> {
  return {
    queryKey: [...memoryKey, 'matches', target, fieldName, sourceValue],
    queryFn: async () => (await request(matchesDocument, { ...target, fieldName })).memoryMatches,
  };
}

export function historyQuery(target: Target, fieldName: string): ListQuery<HistoryEntry> {
  return {
    queryKey: ['localization', 'history', target, fieldName],
    queryFn: async () =>
      (await request(historyDocument, { ...target, fieldName })).translationHistory,
  };
}

export function commentsQuery(target: Target): ListQuery<Comment> {
  return {
    queryKey: ['localization', 'comments', target],
    queryFn: async () => (await request(commentsDocument, target)).translationComments,
  };
}

export function relatedQuery(target: Target): ListQuery<Related> {
  return {
    queryKey: ['localization', 'related', target],
    queryFn: async () => (await request(relatedDocument, target)).relatedEntities,
  };
}

export async function addComment(target: Target, fieldName: string, text: string): Promise<void> {
  await request(addCommentDocument, { ...target, fieldName, text });
  await queryClient.invalidateQueries(commentsQuery(target));
}

export const isOpen = ({ resolvedBy }: Comment): boolean => resolvedBy === null;

export async function setCommentsResolved(
  target: Target,
  ids: string[],
  isResolved: boolean,
): Promise<void> {
  await request(resolveCommentsDocument, { ...target, ids, isResolved });
  await queryClient.invalidateQueries(commentsQuery(target));
}

export async function deleteComment(target: Target, id: string): Promise<void> {
  await request(deleteCommentDocument, { id });
  await queryClient.invalidateQueries(commentsQuery(target));
}
