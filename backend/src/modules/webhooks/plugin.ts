import { definePlugin } from '../../platform/plugin';
import { deliverDue, forgetOldDeliveries, manageWebhooks } from './deliver';
import { addWebhookSchema } from './graphql';
import { migrations } from './migrations';
import { webhooksShape } from './post';
import { reportLiveChanges } from './reportLiveChanges';

export const webhooks = definePlugin({
  name: 'webhooks',
  migrations,
  configShape: webhooksShape,
  permissions: { [manageWebhooks]: { title: 'Manage webhooks', roles: [] } },
  topics: { webhooks: manageWebhooks },
  graphql: addWebhookSchema,
  onLiveChanges: reportLiveChanges,
  itemKinds: [{ kind: 'webhook', select: 'select id, name, false from webhooks' }],
  auditPhrases: {
    'webhooks.create': 'created the webhook',
    'webhooks.update': 'edited the webhook',
    'webhooks.replace-secret': 'replaced the secret of the webhook',
    'webhooks.test': 'tested the webhook',
    'webhooks.resend': 'repeated a delivery of the webhook',
    'webhooks.switch-off': 'switched off the webhook',
    'webhooks.delete': 'deleted the webhook',
  },
  jobs: {
    // The schedule picks up what a process was sending when it died.
    deliver: { schedule: '*/5 * * * *', run: deliverDue },
    'forget-old': { schedule: '47 3 * * *', run: forgetOldDeliveries },
  },
});
