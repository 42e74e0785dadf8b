import { definePlugin } from '../../platform/plugin';
import { advanceBulkRuns } from './advanceBulkRuns';
import { addBulkRunSchema } from './graphql';
import { migrations } from './migrations';

export const bulkRuns = definePlugin({
  name: 'bulk-runs',
  migrations,
  jobs: { advance: advanceBulkRuns },
  graphql: addBulkRunSchema,
  auditPhrases: { 'bulk-runs.start': 'started a bulk action' },
});
