import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, List } from '@waystation/ui';

const webhookFields = graphql(`
  fragment WebhookFields on Webhook {
    id
    name
    url
    events
    isActive
    lastDelivery {
      state
      createdAt
    }
  }
`);

const deliveryFields = graphql(`
  fragment DeliveryFields on WebhookDelivery {
    id
    event
    body
    state
    dueAt
    createdAt
    attempts {
      at
      status
      text
      durationMs
    }
  }
`);

const webhooksDocument = graphql(
  `
    query Webhooks($offset: Int, $limit: Int) {
      webhooks(offset: $offset, limit: $limit) {
        items {
          ...WebhookFields
        }
        totalCount
      }
    }
  `,
  [webhookFields],
);

const webhookDocument = graphql(
  `
    query Webhook($id: ID!) {
      webhook(id: $id) {
        ...WebhookFields
        secret
      }
    }
  `,
  [webhookFields],
);

const deliveriesDocument = graphql(
  `
    query WebhookDeliveries($id: ID!, $state: DeliveryState, $offset: Int, $limit: Int) {
      webhook(id: $id) {
        deliveries(state: $state, offset: $offset, limit: $limit) {
          items {
            ...DeliveryFields
          }
          totalCount
        }
      }
    }
  `,
  [deliveryFields],
);

const createDocument = graphql(`
  mutation CreateWebhook($input: CreateWebhookInput!) {
    createWebhook(input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(`
  mutation UpdateWebhook($input: UpdateWebhookInput!) {
    updateWebhook(input: $input) {
      id
    }
  }
`);

const replaceSecretDocument = graphql(`
  mutation ReplaceWebhookSecret($id: ID!) {
    replaceWebhookSecret(id: $id) {
      id
    }
  }
`);

const testDocument = graphql('mutation TestWebhook($id: ID!) { testWebhook(id: $id) }');
const resendDocument = graphql('mutation Resend($id: ID!) { resendWebhookDelivery(id: $id) }');
const deleteDocument = graphql('mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) }');

export type WebhookRow = ResultOf<typeof webhookFields>;
export type Webhook = WebhookRow & { secret: string };
type WebhookValues = Pick<Webhook, 'name' | 'url' | 'events'>;
export type Delivery = ResultOf<typeof deliveryFields>;

export const webhooksPath = '/settings/webhooks';

function refresh(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['webhooks'] });
}

export async function listWebhooks(
  variables: VariablesOf<typeof webhooksDocument>,
): Promise<List<WebhookRow>> {
  return (await request(webhooksDocument, variables)).webhooks;
}

export function webhookQuery(id: string): EntityQuery<Webhook> {
  return {
    queryKey: ['webhooks', id],
    queryFn: async () => (await request(webhookDocument, { id })).webhook,
  };
}

export async function listDeliveries(
  variables: VariablesOf<typeof deliveriesDocument>,
): Promise<List<Delivery>> {
  const { webhook } = await request(deliveriesDocument, variables);
  return webhook?.deliveries ?? { items: [], totalCount: 0 };
}

export async function createWebhook(input: WebhookValues): Promise<{ id: string }> {
  return (await request(createDocument, { input })).createWebhook;
}

export function updateWebhook(input: VariablesOf<typeof updateDocument>['input']): Promise<void> {
  return request(updateDocument, { input }).then(refresh);
}

export function replaceSecret(id: string): Promise<void> {
  return request(replaceSecretDocument, { id }).then(refresh);
}

export function testWebhook(id: string): Promise<void> {
  return request(testDocument, { id }).then(refresh);
}

export function resendDelivery(id: string): Promise<void> {
  return request(resendDocument, { id }).then(refresh);
}

export async function deleteWebhook(id: string): Promise<void> {
  await request(deleteDocument, { id });
}
