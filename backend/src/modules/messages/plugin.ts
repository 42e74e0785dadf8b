import { definePlugin } from '../../platform/plugin';
import { addMessageSchema } from './graphql';
import { retryDue } from './inbox';
import { migrations } from './migrations';
import { listParkedMessages, manageMessages } from './parkedMessages';
import { trimTables } from './trimTables';

const link = { station: 'parked-messages' };

export const messages = definePlugin({
  name: 'messages',
  migrations,
  permissions: { [manageMessages]: { title: 'Manage other services’ messages', roles: [] } },
  topics: { messages: manageMessages },
  workLists: [
    {
      title: 'Parked messages',
      permission: manageMessages,
      link,
      async read(context, limit) {
        const { items, totalCount } = await listParkedMessages(context, { limit });
        const work = items.map(({ errorMessage, serviceId, receivedAt }) => ({
          title: errorMessage,
          detail: serviceId && `From ${serviceId}`,
          at: receivedAt,
          link,
        }));
        return { items: work, totalCount };
      },
    },
  ],
  graphql: addMessageSchema,
  jobs: {
    // The schedule picks up after a worker that died while it held the job.
    retry: { schedule: '*/5 * * * *', run: retryDue },
    trim: { schedule: '*/5 * * * *', run: (context) => trimTables(context) },
  },
  auditPhrases: {
    'messages.retry': 'retried parked messages',
    'messages.discard': 'discarded parked messages',
  },
});
