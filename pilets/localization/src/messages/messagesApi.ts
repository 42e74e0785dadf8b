import { queryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List } from '@waystation/ui';

const listDocument = graphql(`
  query ParkedMessages(
    $filter: ParkedMessageFilter
    $sort: ParkedMessageSort
    $offset: Int
    $limit: Int
  ) {
    parkedMessages(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        routingKey
        messageId
        serviceId
        entityType
        entityId
        size
        errorMessage
        attempts
        isDue
        receivedAt
      }
      totalCount
    }
  }
`);

const bodyDocument = graphql(`
  query ParkedMessageBody($id: ID!) {
    parkedMessageBody(id: $id)
  }
`);

const brokerDocument = graphql(`
  query BrokerStatus {
    brokerStatus {
      state
      problem
    }
  }
`);

const retryDocument = graphql(`
  mutation RetryParkedMessages($selection: ParkedMessageSelection!) {
    retryParkedMessages(selection: $selection)
  }
`);

const discardDocument = graphql(`
  mutation DiscardParkedMessages($selection: ParkedMessageSelection!) {
    discardParkedMessages(selection: $selection)
  }
`);

export type ParkedMessage = ResultOf<typeof listDocument>['parkedMessages']['items'][number];
type Selection = VariablesOf<typeof retryDocument>['selection'];

export const parkedKey = ['messages', 'parked'];

export async function listParked(
  variables: VariablesOf<typeof listDocument>,
): Promise<List<ParkedMessage>> {
  return (await request(listDocument, variables)).parkedMessages;
}

export async function readBody(id: string): Promise<string> {
  return (await request(bodyDocument, { id })).parkedMessageBody;
}

export const brokerQuery = queryOptions({
  queryKey: ['messages', 'broker'],
  queryFn: async () => (await request(brokerDocument)).brokerStatus,
  // A worker that has died announces nothing.
  refetchInterval: 30_000,
});

export async function retry(selection: Selection): Promise<number> {
  const { retryParkedMessages } = await request(retryDocument, { selection });
  await queryClient.invalidateQueries({ queryKey: parkedKey });
  return retryParkedMessages;
}

export async function discard(selection: Selection): Promise<number> {
  const { discardParkedMessages } = await request(discardDocument, { selection });
  await queryClient.invalidateQueries({ queryKey: parkedKey });
  return discardParkedMessages;
}
