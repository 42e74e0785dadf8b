import { definePlugin } from '../../platform/plugin';
import { takeBulkStep } from './bulkSteps';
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
    'workflow.erase': { title: 'Empty the recycle bin', roles: [], needs: ['workflow.recycle'] },
    'workflow.take-over': { title: "Take over others' check-outs", roles: [], byItem: true },
  },
  jobs: { 'run-schedules': runSchedules },
  bulkTasks: [takeBulkStep],
  workLists,
  auditPhrases: {
    'workflow.publish': 'published',
    'workflow.unpublish': 'unpublished',
    'workflow.submit': 'submitted',
    'workflow.withdraw': 'withdrew the submission of',
    'workflow.approve': 'approved',
    'workflow.reject': 'rejected',
    'workflow.schedule': 'set a schedule for',
    'workflow.cancel-schedule': 'cancelled a schedule of',
    'workflow.run-schedule': 'had a schedule run for',
    'workflow.fail-schedule': 'had a schedule fail for',
    'workflow.check-out': 'checked out',
    'workflow.check-in': 'checked in',
    'workflow.discard-check-out': 'discarded the check-out of',
    'workflow.take-over': 'took over the check-out of',
    'workflow.restore': 'restored a version of',
    'workflow.restore-deleted': 'took out of the recycle bin',
    'workflow.erase': 'deleted for good',
  },
  graphql(builder) {
    addStatusTypes(builder);
    addWorkflowSchema(builder);
    addBulkSchema(builder);
    addBinSchema(builder);
  },
});
