import type { APIRequestContext } from '@playwright/test';

export const withTranslationModules = `
  import { defineConfig, hotFolder } from 'waystation';
  const shouting = { name: 'shouting', title: 'Shouting', suggest: async (_context, { text }) => text.toUpperCase() };
  const plugins = [hotFolder({ path: import.meta.dirname + '/agency' }), { name: 'shouting', translationModules: [shouting] }];
  export default defineConfig({ plugins, translationModule: 'hot-folder' });
`;

/** Adds what the demo lacks, so that lists have rows, and gives a value for each param of a route. */
export async function sampleParams(graphql, request: APIRequestContext, username: string) {
  const found = await graphql(`
    {
      page: pageByName(name: "fares") {
        id
        placements {
          nodeId
        }
      }
      toSend: pageByName(name: "sandray") {
        id
      }
      sites {
        id
      }
      documents {
        items {
          id
        }
      }
      reviews {
        items {
          id
        }
      }
      users {
        items {
          id
          username
        }
      }
      groups {
        items {
          id
        }
      }
      pilet(name: "@waystation/pages-pilet") {
        id
      }
    }
  `);
  const first = (list: string) => found[list].items[0].id;
  const pageId = found.page.id;
  const userId = found.users.items.find((user) => user.username === username).id;
  const siteId = found.sites[0].id;

  const made = await graphql(`mutation {
    createRelease(input: { name: "Summer" }) { id }
    createWebhook(input: { name: "Search", url: "https://search.example.test/hook", events: ["content.published"] }) { id }
    createService(input: { key: "tickets", name: "Tickets", url: "https://tickets.example.test", roles: ["editor"] }) { id }
    createRedirect(siteId: "${siteId}", input: { path: "/prices", kind: PERMANENT, pageId: "${pageId}" }) { id }
    createApiToken(name: "Nightly import") { __typename }
    saveGlossaryTerm(input: { locale: "en", text: "ferry", translations: [{ locale: "de", text: "Fähre" }] }) { id }
    assignLocalizations(selection: { filter: { locale: "de" } }, userId: "${userId}", dueAt: "2020-01-01T12:00:00Z")
    translatePages(selection: { ids: ["${found.toSend.id}"] }, locales: ["ar"]) { job { id } }
  }`);
  const asViewer = await request.post('/graphql', {
    data: { query: '{ notices { items { id } } }' },
  });
  const { notices } = (await asViewer.json()).data;
  await graphql(`mutation {
    addToRelease(id: "${made.createRelease.id}", subjects: [{ type: "page", id: "${pageId}", locale: "en" }]) { id }
  }`);

  const exported = await request.post('/api/v1/translations/export', {
    data: { format: 'xliff12', selection: { filter: { locale: 'de', entityId: pageId } } },
    failOnStatusCode: true,
  });
  const imported = await request.post('/api/v1/translations/import?name=fares.xlf', {
    data: await exported.body(),
    failOnStatusCode: true,
  });

  return {
    ...{ pageId, siteId, nodeId: found.page.placements[0].nodeId, locale: 'ar' },
    ...{ entityType: 'page', entityId: pageId },
    documentId: first('documents'),
    reviewId: first('reviews'),
    userId,
    groupId: first('groups'),
    piletId: found.pilet.id,
    roleKey: 'editor',
    typeKey: 'job-posting',
    releaseId: made.createRelease.id,
    webhookId: made.createWebhook.id,
    serviceId: made.createService.id,
    jobId: made.translatePages.job.id,
    importId: (await imported.json()).id,
    noticeId: notices.items[0].id,
  };
}
