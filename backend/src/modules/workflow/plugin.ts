import { definePlugin } from '../../platform/plugin';
import { advanceBulkRuns } from './advanceBulkRuns';
import { addBinSchema } from './graphql/binSchema';
import { addBulkSchema } from './graphql/bulkSchema';
import { addStatusTypes } from './graphql/statusTypes';
import { addWorkflowSchema } from './graphql/workflowSchema';
import { migrations } from './migrations';
import { runSchedules } from './runSchedules';
import { workLists } from './workLists';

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
    'workflow.recycle': { title: 'Restore from the recycle bin', roles: ['editor'] },
    'workflow.take-over': { title: "Take over others' check-outs", roles: [], byItem: true },
  },
  jobs: { 'run-schedules': runSchedules, 'advance-bulk-runs': advanceBulkRuns },
  workLists,
  graphql(builder) {
    addStatusTypes(builder);
    addWorkflowSchema(builder);
    addBulkSchema(builder);
    addBinSchema(builder);
  },
});
