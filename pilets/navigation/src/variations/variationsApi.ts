import { graphql, queryClient, refreshBulkRuns, request } from '@waystation/portal';
import type { ResultOf, VariablesOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';

const overviewDocument = graphql(`
  query SiteVariations($siteId: ID!, $nodeId: ID) {
    siteVariations(siteId: $siteId, nodeId: $nodeId) {
      settings {
        updateMode
        weekday
        timeOfDay
        timeZone
        nextUpdateAt
        recreatesDeleted
        copiesPictures
        notifiesTranslators
        revision
      }
      locales {
        locale
        linkedCount
        detachedCount
        missingCount
        deletedCount
        waitingCount
      }
      hierarchies {
        id
        locale
        label
      }
      waiting {
        pageId
        title
        locale
      }
    }
  }
`);

const settingsDocument = graphql(`
  mutation UpdateVariationSettings($input: UpdateVariationSettingsInput!) {
    updateVariationSettings(input: $input) {
      revision
    }
  }
`);

const createDocument = graphql(`
  mutation CreateHierarchies($siteId: ID!, $nodeId: ID, $locales: [String!]!) {
    createHierarchies(siteId: $siteId, nodeId: $nodeId, locales: $locales) {
      id
    }
  }
`);

const endDocument = graphql(`
  mutation EndHierarchy($id: ID!) {
    endHierarchy(id: $id)
  }
`);

const updateDocument = graphql(`
  mutation UpdateSiteVariations($siteId: ID!) {
    updateSiteVariations(siteId: $siteId) {
      id
    }
  }
`);

export type SiteVariations = ResultOf<typeof overviewDocument>['siteVariations'];
export type VariationSettings = SiteVariations['settings'];

const key = ['site variations'];

export function siteVariationsQuery(
  siteId: string,
  nodeId?: string,
): EntityQuery<SiteVariations> & { meta: { follows: string[] } } {
  return {
    queryKey: [...key, siteId, nodeId],
    queryFn: async () => (await request(overviewDocument, { siteId, nodeId })).siteVariations,
    meta: { follows: ['pages', 'navigation'] },
  };
}

async function changing(answer: Promise<unknown>): Promise<void> {
  await answer;
  await Promise.all([queryClient.invalidateQueries({ queryKey: key }), refreshBulkRuns()]);
}

export function updateSettings(
  input: VariablesOf<typeof settingsDocument>['input'],
): Promise<void> {
  return changing(request(settingsDocument, { input }));
}

export function createHierarchies(input: VariablesOf<typeof createDocument>): Promise<void> {
  return changing(request(createDocument, input));
}

export function endHierarchy(id: string): Promise<void> {
  return changing(request(endDocument, { id }));
}

export function updateSiteVariations(siteId: string): Promise<void> {
  return changing(request(updateDocument, { siteId }));
}
