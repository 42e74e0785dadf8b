import { definePlugin } from '../../platform/plugin';
import { declareOwnTypes } from './declareOwnTypes';
import { addEntitySchema } from './graphql/entitySchema';
import { addListSchema } from './graphql/listSchema';
import { addLocaleSchema } from './graphql/localeSchema';
import { addPublishingSchema, addSourceSchema } from './graphql/serviceSchema';
import { addSharedTypes } from './graphql/sharedTypes';
import { localeLines } from './localeLines';
import { localizationLines } from './localizationLines';
import { migrations } from './migrations';
import { applyOutbox } from './outbox';

export const localization = definePlugin({
  name: 'localization',
  migrations,
  permissions: {
    'localization.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'localization.translate': ['editor', 'translator', 'translation-reviewer'],
    'localization.approve': ['translation-reviewer'],
    'localization.manage': [],
    'localization.integrate': [],
  },
  prepare: declareOwnTypes,
  // Triggers queue it. The schedule picks up after a worker that died while it held the job.
  jobs: { 'apply-outbox': { schedule: '* * * * *', run: applyOutbox } },
  bundleKinds: [localeLines, localizationLines],
  graphql(builder) {
    const types = addSharedTypes(builder);
    addLocaleSchema(builder);
    addListSchema(builder);
    addEntitySchema(builder, types);
    addSourceSchema(builder, types);
    addPublishingSchema(builder, types);
  },
});
