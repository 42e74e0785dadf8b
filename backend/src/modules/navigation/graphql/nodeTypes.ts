import { mainMenuKey } from '@waystation/content';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { documentById } from '../../documents/graphql/documentTypes';
import { pageById } from '../../pages/graphql/pageTypes';
import type { DraftNode } from '../draftTree';
import { readPlacements, type Placement } from '../readNodes';
import { listSites } from '../site';
import { loadTargetStatuses, targetStatuses } from '../targets';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    NavigationNode: DraftNode;
  }
}

const placementsOf = defineLoader(readPlacements);
const targetStatusOf = defineLoader(loadTargetStatuses);
const siteById = defineLoader(
  async (context) => new Map((await listSites(context)).map((site) => [site.id, site])),
);

export function addNodeTypes(builder: SchemaBuilder): void {
  const targetKind = builder.enumType('TargetKind', {
    values: ['PAGE', 'DOCUMENT', 'URL'] as const,
  });
  const targetStatus = builder.enumType('TargetStatus', { values: targetStatuses });
  builder.objectType('NavigationNode', {
    fields: (t) => ({
      id: t.exposeID('id'),
      siteId: t.exposeID('siteId'),
      siteName: t.string({
        resolve: async ({ siteId }, _args, context) =>
          (await siteById(context, siteId))?.name ?? '',
      }),
      parentId: t.exposeID('parentId', { nullable: true }),
      menu: t.string({
        nullable: true,
        description: "The key of a top-level node's menu. Null below the top level.",
        resolve: ({ parentId, menu }) => (parentId ? null : (menu ?? mainMenuKey)),
      }),
      key: t.exposeString('key', { description: 'Names the node in bundles.' }),
      label: t.exposeString('label'),
      slug: t.exposeString('slug'),
      sourceLocale: t.exposeString('sourceLocale'),
      provider: t.exposeString('provider', {
        nullable: true,
        description: 'Supplies further nodes below it.',
      }),
      masterPage: t.exposeString('masterPage', {
        nullable: true,
        description: 'For it and the nodes below it. Null inherits.',
      }),
      isHidden: t.exposeBoolean('isHidden', {
        description: 'It and the nodes below it are in no menu, but keep their addresses.',
      }),
      externalUrl: t.exposeString('externalUrl', { nullable: true }),
      externalId: t.exposeString('externalId', {
        nullable: true,
        description: 'What another system calls it. Templates can find it by this.',
      }),
      revision: t.exposeInt('revision'),
      targetKind: t.field({
        type: targetKind,
        nullable: true,
        description: 'Null for a node that only groups others.',
        resolve({ pageId, documentId, externalUrl }) {
          if (pageId) return 'PAGE';
          if (documentId) return 'DOCUMENT';
          return externalUrl ? 'URL' : null;
        },
      }),
      targetStatus: t.field({
        type: targetStatus,
        nullable: true,
        description:
          'Of its standard page or document. For a whole tree, it is quicker than `page`.',
        resolve: (node, _args, context) =>
          node.pageId || node.documentId ? targetStatusOf(context, node) : null,
      }),
      document: t.field({
        type: 'Document',
        nullable: true,
        description: 'The standard document. A node has a page, a document or an external link.',
        resolve: ({ documentId }, _args, context) =>
          documentId ? documentById(context, documentId) : null,
      }),
      furtherDocuments: t.field({
        type: ['Document'],
        async resolve({ furtherDocumentIds }, _args, context) {
          const documents = await Promise.all(
            furtherDocumentIds.map((id) => documentById(context, id)),
          );
          return documents.filter((document) => document !== undefined);
        },
      }),
      page: t.field({
        type: 'Page',
        nullable: true,
        description: "The standard page, which answers at the node's own address.",
        resolve: ({ pageId }, _args, context) => (pageId ? pageById(context, pageId) : null),
      }),
      furtherPages: t.field({
        type: ['Page'],
        description: "They answer at the node's address plus their names.",
        async resolve({ furtherPageIds }, _args, context) {
          const pages = await Promise.all(furtherPageIds.map((id) => pageById(context, id)));
          return pages.filter((page) => page !== undefined);
        },
      }),
    }),
  });
  const placement = builder.objectRef<Placement>('Placement').implement({
    fields: (t) => ({
      siteId: t.exposeID('siteId'),
      siteName: t.exposeString('siteName'),
      nodeId: t.exposeID('nodeId'),
      label: t.exposeString('label'),
      isLive: t.exposeBoolean('isLive', {
        description: 'False until the navigation has been published with it.',
      }),
    }),
  });
  builder.objectField('Page', 'placements', (t) =>
    t.field({
      type: [placement],
      description: 'The nodes that the page is assigned to.',
      resolve: async ({ id }, _args, context) => (await placementsOf(context, id)) ?? [],
    }),
  );
}
