import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import type { List } from '../../../platform/lists';
import { loadPublications, type Publication } from '../../workflow/publishing';
import { changeKinds, type NodeChange } from '../changes';
import { readNavigation, type Navigation } from '../navigation';
import { listNodes } from '../readNodes';
import { listOfflineTargets } from '../targets';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Navigation: { siteId: string };
  }
}

/** Fields that are asked for together share one read, so a fingerprint stands for the changes beside it. */
const navigationOf = defineLoader(async (context, siteIds: readonly string[]) => {
  const navigations = new Map<string, Omit<Navigation, 'next'>>();
  for (const id of new Set(siteIds)) navigations.set(id, await readNavigation(context, id));
  return navigations;
});

async function publicationOf({ db }: Context, siteId: string): Promise<Publication | undefined> {
  return (await loadPublications(db, [siteId]))[0];
}

export function addNavigationType(builder: SchemaBuilder): void {
  const changeKind = builder.enumType('NodeChangeKind', { values: changeKinds });
  const liveNode = builder.objectRef<NonNullable<NodeChange['live']>>('LiveNode').implement({
    fields: (t) => ({ label: t.exposeString('label'), path: t.exposeString('path') }),
  });
  const change = builder.objectRef<NodeChange>('NodeChange').implement({
    fields: (t) => ({
      nodeId: t.exposeID('nodeId'),
      label: t.exposeString('label'),
      kinds: t.expose('kinds', { type: [changeKind] }),
      live: t.expose('live', {
        type: liveNode,
        nullable: true,
        description: 'Null for a new node.',
      }),
    }),
  });
  const offlineTargets = builder.objectRef<List<string>>('OfflineTargets').implement({
    fields: (t) => ({
      totalCount: t.exposeInt('totalCount'),
      titles: t.exposeStringList('items', { description: 'The first five.' }),
    }),
  });

  builder.objectType('Navigation', {
    description: "The draft of a site's tree.",
    fields: (t) => ({
      nodes: t.field({
        type: ['NavigationNode'],
        description: 'Each parent before its children, and siblings in order.',
        resolve: ({ siteId }, _args, context) => listNodes(context, siteId),
      }),
      changes: t.field({
        type: [change],
        description: 'How it differs from what is live.',
        resolve: async ({ siteId }, _args, context) =>
          (await navigationOf(context, siteId))?.changes ?? [],
      }),
      fingerprint: t.string({
        description: 'Stands for what publishing would put live.',
        resolve: async ({ siteId }, _args, context) =>
          (await navigationOf(context, siteId))?.fingerprint ?? '',
      }),
      offlineTargets: t.field({
        type: offlineTargets,
        description: 'Its pages and documents that are not live.',
        resolve: ({ siteId }, _args, context) => listOfflineTargets(context, siteId),
      }),
      publishedAt: t.field({
        type: 'DateTime',
        nullable: true,
        resolve: async ({ siteId }, _args, context) =>
          (await publicationOf(context, siteId))?.publishedAt,
      }),
      publishedBy: t.string({
        nullable: true,
        resolve: async ({ siteId }, _args, context) =>
          (await publicationOf(context, siteId))?.publishedBy,
      }),
    }),
  });
}
