import type { LiveAccess } from '../live/liveAccess';
import { createLivePlugin } from '../live/plugin';
import { activity } from '../modules/activity/plugin';
import { address } from '../modules/address/plugin';
import { backups } from '../modules/backups/plugin';
import { bulkRuns } from '../modules/bulkRuns/plugin';
import { bundleExport } from '../modules/bundleExport/plugin';
import { bundles } from '../modules/bundles/plugin';
import { createCollections } from '../modules/collections/plugin';
import { contentTypes } from '../modules/contentTypes/plugin';
import { design } from '../modules/design/plugin';
import { documents } from '../modules/documents/plugin';
import { exchange } from '../modules/exchange/plugin';
import { createFeed } from '../modules/feed/plugin';
import { identity } from '../modules/identity/plugin';
import { localization } from '../modules/localization/plugin';
import { switchedOff } from '../modules/localization/switchedOff';
import { messages } from '../modules/messages/plugin';
import { navigation } from '../modules/navigation/plugin';
import { notices } from '../modules/notices/plugin';
import { pages } from '../modules/pages/plugin';
import { pageXml } from '../modules/pageXml/plugin';
import { piletKit } from '../modules/piletKit/plugin';
import { readers } from '../modules/readers/plugin';
import { relations } from '../modules/relations/plugin';
import { releases } from '../modules/releases/plugin';
import { reviews } from '../modules/reviews/plugin';
import { createServices } from '../modules/services/plugin';
import { shareLinks } from '../modules/shareLinks/plugin';
import { translationJobs } from '../modules/translationJobs/plugin';
import { variations } from '../modules/variations/plugin';
import { webhooks } from '../modules/webhooks/plugin';
import { workflow } from '../modules/workflow/plugin';
import type { Config } from '../platform/config';
import { platform } from '../platform/platformPlugin';
import type { Plugin } from '../platform/plugin';
import { productFiles } from '../platform/productFiles';

/** In the order in which they migrate, prepare and import. */
export function builtInPlugins(live: LiveAccess, config: Config = {}): Plugin[] {
  const isLocalizing = config.localization !== false;
  return [
    platform,
    identity,
    notices,
    activity,
    bundles,
    backups,
    bulkRuns,
    createFeed(productFiles.pilets, isLocalizing ? [] : ['localization']),
    workflow,
    webhooks,
    ...(isLocalizing ? [localization, messages, exchange] : [switchedOff(localization)]),
    contentTypes,
    createCollections(),
    createServices(),
    piletKit,
    design,
    documents,
    pages,
    navigation,
    releases,
    shareLinks,
    readers,
    variations,
    relations,
    pageXml,
    bundleExport,
    ...(isLocalizing ? [translationJobs] : []),
    createLivePlugin(live),
    reviews,
    address,
  ];
}
