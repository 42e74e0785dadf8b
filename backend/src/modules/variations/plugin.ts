import { definePlugin } from '../../platform/plugin';
import { addPageVariationSchema } from './graphql/pageSchema';
import { addSiteVariationSchema } from './graphql/siteSchema';
import { createTask } from './hierarchies';
import { migrations } from './migrations';
import { planForNavigations, planForSources } from './planUpdates';
import { tellTranslators } from './tellTranslators';
import { startUpdates, updateTask } from './updateVariations';

/** Which variations a page has, and when they follow its source. `pages` composes and publishes them. */
export const variations = definePlugin({
  name: 'variations',
  migrations,
  jobs: { 'start-updates': startUpdates, 'tell-translators': tellTranslators },
  bulkTasks: [createTask, updateTask],
  onPagesPublished: planForSources,
  onLiveChanges: planForNavigations,
  graphql(builder) {
    addPageVariationSchema(builder);
    addSiteVariationSchema(builder);
  },
  auditPhrases: {
    'pages.create-variation': 'created a variation of',
    'pages.update-variation': 'updated a variation of',
    'pages.detach-variation': 'detached a variation of',
    'pages.link-variation': 'linked a variation of',
    'pages.delete-variation': 'deleted a variation of',
    'navigation.set-variations': 'changed the variation settings of',
    'navigation.create-hierarchies': 'created hierarchies for',
    'navigation.end-hierarchy': 'ended a hierarchy of',
  },
});
