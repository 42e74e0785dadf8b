import { definePlugin } from '../../platform/plugin';
import { addNoticeSchema, addWorkSchema } from './graphql';
import { mailNotices } from './mailNotices';
import { migrations } from './migrations';
import { forgetOldNotices } from './readNotices';

export const notices = definePlugin({
  name: 'notices',
  migrations,
  jobs: {
    mail: { run: mailNotices },
    'forget-old': { schedule: '41 3 * * *', run: forgetOldNotices },
  },
  graphql(builder) {
    addNoticeSchema(builder);
    addWorkSchema(builder);
  },
  auditPhrases: {
    'notices.set-mail': 'changed the e-mail notices of',
  },
});
