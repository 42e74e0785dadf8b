import { definePlugin } from '../../platform/plugin';
import { addShareLinkSchema } from './graphql';
import { migrations } from './migrations';
import { forgetExpiredLinks, sharePages } from './shareLinks';

/** The links' own route renders a page, and so belongs to `live`. */
export const shareLinks = definePlugin({
  name: 'share-links',
  migrations,
  permissions: {
    [sharePages]: {
      title: 'Share drafts by link',
      roles: ['editor', 'approver'],
      byItem: true,
      needs: ['pages.read'],
    },
  },
  topics: { 'share-links': sharePages },
  graphql: addShareLinkSchema,
  jobs: { 'forget-expired': { schedule: '53 3 * * *', run: forgetExpiredLinks } },
  auditPhrases: {
    'share-links.create': 'shared a link to the draft of',
    'share-links.revoke': 'revoked a link to the draft of',
  },
});
