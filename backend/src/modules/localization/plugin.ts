import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { assignedWork } from './assignments/queue';
import { bulkTasks } from './bulkTasks';
import { declareOwnTypes } from './declareOwnTypes';
import { addDiscussionSchema } from './discussion/graphql';
import { addGlossarySchema } from './glossary/graphql';
import { addEntitySchema } from './graphql/entitySchema';
import { addListSchema } from './graphql/listSchema';
import { addLocaleSchema } from './graphql/localeSchema';
import { addRelatedSchema } from './graphql/relatedSchema';
import { addResyncSchema } from './graphql/resyncSchema';
import { addPublishingSchema, addSourceSchema } from './graphql/serviceSchema';
import { addSharedTypes } from './graphql/sharedTypes';
import { addWorkSchema } from './graphql/workSchema';
import { localeLines } from './localeLines';
import { localizationLines } from './localizationLines';
import { addMemorySchema } from './memory/graphql';
import { learn } from './memory/learn';
import { migrations } from './migrations';
import { nameAuditSubjects } from './nameAuditSubjects';
import { applyOutbox } from './outbox';
import { indexTexts } from './searchableTexts';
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
    'localization.assign': {
      title: 'Assign translations',
      roles: ['editor', 'translation-reviewer'],
      byItem: true,
      byLocale: true,
      needs: ['localization.read'],
    },
    'localization.curate': {
      title: 'Manage the glossary and the translation memory',
      roles: ['translation-reviewer'],
      needs: ['localization.read'],
    },
    'localization.manage': { title: 'Manage locales', roles: [] },
    'localization.integrate': { title: 'Send other services’ entities', roles: [] },
  },
  prepare: declareOwnTypes,
  jobs: {
    'apply-outbox': { schedule: '* * * * *', isWakeable: true, run: applyOutbox },
    'index-texts': indexTexts,
    learn,
  },
  bulkTasks,
  workLists: [assignedWork],
  topics: { glossary: 'localization.read', memory: 'localization.read' },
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
    addMemorySchema(builder, types);
    addGlossarySchema(builder);
    addDiscussionSchema(builder, types);
    addWorkSchema(builder, types);
  },
  nameAuditSubjects,
  auditPhrases: {
    'localization.localize': 'worked on a translation of',
    'localization.dismiss-warning': 'decided on a quality warning in',
    'localization.comment': 'commented on a translation of',
    'localization.resolve-comments': 'resolved comments on a translation of',
    'localization.reopen-comments': 'reopened comments on a translation of',
    'localization.delete-comment': 'deleted a comment on a translation of',
    'localization.assign': 'assigned a translation of',
    'glossary.save': 'saved a glossary term',
    'glossary.delete': 'deleted a glossary term',
    'memory.import': 'imported into the translation memory',
    'memory.delete': 'deleted from the translation memory',
    'localization.save-locale': 'saved the locale',
    'localization.delete-locale': 'deleted the locale',
    'localization.resync': 'checked the localization service for drift',
    'localization.declare': 'declared an entity type',
    'localization.upsert-source': 'sent the entity',
    'localization.delete-source': 'deleted the entity',
  },
});
