import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';

const siteFields = graphql(`
  fragment SiteFields on Site {
    id
    key
    name
    locales
    hosts
    baseUrl
    liveUrl
    untranslated
    handling
    requiresApproval
    allowsSelfApproval
    nameFormat
    nameExtension
    allowsAnonymous
    errorPages
    masterPage
    stylesheet
    hostChannels {
      host
      channel
    }
    revision
    homePage {
      id
      title
      name
    }
  }
`);

const sitesDocument = graphql(
  `
    query Sites {
      sites {
        ...SiteFields
      }
    }
  `,
  [siteFields],
);

const siteDocument = graphql(
  `
    query Site($id: ID!) {
      site(id: $id) {
        ...SiteFields
      }
    }
  `,
  [siteFields],
);

const createDocument = graphql(`
  mutation CreateSite($input: CreateSiteInput!) {
    createSite(input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(
  `
    mutation UpdateSite($input: UpdateSiteInput!) {
      updateSite(input: $input) {
        ...SiteFields
      }
    }
  `,
  [siteFields],
);

const deleteDocument = graphql(`
  mutation DeleteSite($id: ID!) {
    deleteSite(id: $id)
  }
`);

export type Site = ResultOf<typeof siteFields>;
export type SiteUpdate = VariablesOf<typeof updateDocument>['input'];

export const sitesQuery = {
  queryKey: ['sites', 'all'],
  queryFn: async (): Promise<Site[]> => (await request(sitesDocument)).sites,
};

export function siteQuery(id: string): EntityQuery<Site> {
  return {
    queryKey: ['sites', id],
    queryFn: async () => (await request(siteDocument, { id })).site,
  };
}

/** Stations choose a site from the cached list, which therefore must not lag behind. */
function refreshSites(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: sitesQuery.queryKey, refetchType: 'all' });
}

export async function createSite(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  const { createSite: site } = await request(createDocument, { input });
  await refreshSites();
  return site;
}

export async function updateSite(input: SiteUpdate): Promise<Site> {
  const { updateSite: site } = await request(updateDocument, { input });
  queryClient.setQueryData(siteQuery(site.id).queryKey, site);
  await refreshSites();
  return site;
}

export async function deleteSite(id: string): Promise<void> {
  await request(deleteDocument, { id });
  await refreshSites();
}
