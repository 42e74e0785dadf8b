import { graphql } from '../graphql';

export const entryFields = graphql(`
  fragment CollectionEntryFields on CollectionEntry {
    id
    title
    values
    revision
    createdAt
    createdBy
    updatedAt
    updatedBy
  }
`);

export const listDocument = graphql(
  `
    query CollectionEntries(
      $collection: String!
      $filter: CollectionEntryFilter
      $sort: CollectionEntrySort
      $offset: Int
      $limit: Int
    ) {
      collectionEntries(
        collection: $collection
        filter: $filter
        sort: $sort
        offset: $offset
        limit: $limit
      ) {
        items {
          ...CollectionEntryFields
        }
        totalCount
      }
    }
  `,
  [entryFields],
);

export const entryDocument = graphql(
  `
    query CollectionEntry($collection: String!, $id: ID!) {
      collectionEntry(collection: $collection, id: $id) {
        ...CollectionEntryFields
      }
    }
  `,
  [entryFields],
);

export const createDocument = graphql(
  `
    mutation CreateCollectionEntry($collection: String!, $values: JSON!) {
      createCollectionEntry(collection: $collection, values: $values) {
        ...CollectionEntryFields
      }
    }
  `,
  [entryFields],
);

export const updateDocument = graphql(
  `
    mutation UpdateCollectionEntry(
      $collection: String!
      $id: ID!
      $baseRevision: Int!
      $values: JSON!
    ) {
      updateCollectionEntry(
        collection: $collection
        id: $id
        baseRevision: $baseRevision
        values: $values
      ) {
        ...CollectionEntryFields
      }
    }
  `,
  [entryFields],
);

export const deleteDocument = graphql(`
  mutation DeleteCollectionEntries($collection: String!, $selection: CollectionEntrySelection!) {
    deleteCollectionEntries(collection: $collection, selection: $selection)
  }
`);
