import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { declareOwnTypes } from './declareOwnTypes';
import { addEntitySchema } from './graphql/entitySchema';
import { addListSchema } from './graphql/listSchema';
import { addLocaleSchema } from './graphql/localeSchema';
import { addRelatedSchema } from './graphql/relatedSchema';
import { addResyncSchema } from './graphql/resyncSchema';
import { addPublishingSchema, addSourceSchema } from './graphql/serviceSchema';
import { addSharedTypes } from './graphql/sharedTypes';
import { localeLines } from './localeLines';
import { localizationLines } from './localizationLines';
import { migrations } from './migrations';
import { applyOutbox } from './outbox';
import { switchShape } from './switchedOff';

export const localization = definePlugin({
  name: 'localization',
  migrations,
  configShape: switchShape,
  permissions: {
    'localization.read': { title: 'See translations', roles: readingRoles, byItem: true },
    'localization.translate': {
      title: 'Write translations',
      roles: ['editor', 'translator', 'translation-reviewer'],
      byItem: true,
      byLocale: true,
      needs: ['localization.read'],
    },
    'localization.approve': {
      title: 'Approve translations',
      roles: ['translation-reviewer'],
      byItem: true,
      byLocale: true,
      needs: ['localization.translate'],
    },
    'localization.manage': { title: 'Manage locales', roles: [] },
    'localization.integrate': { title: 'Send other services’ entities', roles: [] },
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
    addRelatedSchema(builder, types);
    addResyncSchema(builder);
    addSourceSchema(builder, types);
    addPublishingSchema(builder, types);
  },
  auditPhrases: {
    'localization.localize': 'worked on a translation of',
    'localization.save-locale': 'saved the locale',
    'localization.delete-locale': 'deleted the locale',
    'localization.resync': 'checked the localization service for drift',
    'localization.declare': 'declared an entity type',
    'localization.upsert-source': 'sent the entity',
    'localization.delete-source': 'deleted the entity',
  },
});
