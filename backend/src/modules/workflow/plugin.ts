import { definePlugin } from '../../platform/plugin';
import { migrations } from './migrations';

export const workflow = definePlugin({
  name: 'workflow',
  migrations,
  permissions: {
    'workflow.approve': {
      title: 'Approve and reject',
      roles: ['approver'],
      byItem: true,
      byLocale: true,
    },
    'workflow.publish-directly': { title: 'Publish without approval', roles: [], byItem: true },
    'workflow.take-over': { title: "Take over others' check-outs", roles: [], byItem: true },
  },
});
