import { mainMenuKey } from '@waystation/content';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { withoutNulls } from '../../../platform/withoutNulls';
import { documentById } from '../../documents/graphql/documentTypes';
import { pageById } from '../../pages/graphql/pageTypes';
import type { DraftNode } from '../draftTree';
import { pushMasterPageDown } from '../look';
import { changeKinds, publishNavigation, type Navigation, type NodeChange } from '../navigation';
import { findNode, readPlacements, type Placement } from '../readNodes';
import { createNode, deleteNode, moveNode, updateNode } from '../writeNodes';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Navigation: Navigation;
    NavigationNode: DraftNode;
  }
}

const placementsOf = defineLoader(readPlacements);

export function addNodeTypes(builder: SchemaBuilder): void {
  builder.objectType('NavigationNode', {
    fields: (t) => ({
      id: t.exposeID('id'),
      siteId: t.exposeID('siteId'),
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
  const changeKind = builder.enumType('NodeChangeKind', { values: changeKinds });
  const change = builder.objectRef<NodeChange>('NodeChange').implement({
    fields: (t) => ({
      nodeId: t.exposeID('nodeId'),
      label: t.exposeString('label'),
      kinds: t.expose('kinds', { type: [changeKind] }),
    }),
  });
  builder.objectType('Navigation', {
    description: "The draft of a site's tree.",
    fields: (t) => ({
      nodes: t.expose('nodes', {
        type: ['NavigationNode'],
        description: 'Each parent before its children, and siblings in order.',
      }),
      changes: t.expose('changes', {
        type: [change],
        description: 'How it differs from what is live.',
      }),
      fingerprint: t.exposeString('fingerprint', {
        description: 'Stands for what publishing would put live.',
      }),
      publishedAt: t.field({
        type: 'DateTime',
        nullable: true,
        resolve: ({ publication }) => publication?.publishedAt,
      }),
      publishedBy: t.string({
        nullable: true,
        resolve: ({ publication }) => publication?.publishedBy,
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

export function addNodeOperations(builder: SchemaBuilder): void {
  const createInput = builder.inputType('CreateNodeInput', {
    fields: (t) => ({
      siteId: t.id({ required: true }),
      parentId: t.id(),
      menu: t.string({ description: 'For the top level. The default is "main".' }),
      label: t.string({ required: true }),
      slug: t.string({ description: 'The default is made from the label.' }),
      pageId: t.id(),
      documentId: t.id(),
      externalUrl: t.string(),
      isHidden: t.boolean(),
      externalId: t.string(),
    }),
  });
  const target = { description: 'It replaces any other target. Null takes it away.' };
  const updateInput = builder.inputType('UpdateNodeInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      label: t.string(),
      slug: t.string(),
      pageId: t.id(target),
      documentId: t.id(target),
      externalUrl: t.string(target),
      furtherPageIds: t.idList(),
      furtherDocumentIds: t.idList(),
      isHidden: t.boolean(),
      externalId: t.string({ description: 'Null takes it away.' }),
      masterPage: t.string({ description: 'Null inherits.' }),
    }),
  });

  builder.queryField('navigationNode', (t) =>
    t.field({
      type: 'NavigationNode',
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findNode(context, id),
    }),
  );
  builder.mutationFields((t) => ({
    createNode: t.field({
      type: 'NavigationNode',
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createNode(context, withoutNulls(input)),
    }),
    updateNode: t.field({
      type: 'NavigationNode',
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) => {
        const { pageId, documentId, externalUrl, externalId, masterPage } = input;
        const clearable = { pageId, documentId, externalUrl, externalId, masterPage };
        return updateNode(context, { ...withoutNulls(input), ...clearable });
      },
    }),
    moveNode: t.field({
      type: 'NavigationNode',
      args: {
        id: t.arg.id({ required: true }),
        parentId: t.arg.id({ description: 'Null is the top level.' }),
        menu: t.arg.string({
          description: 'For the top level. The default is the menu that it is in.',
        }),
        index: t.arg.int({
          description: 'Its place among its siblings afterwards, from 0. The default is the last.',
        }),
      },
      resolve: (_root, args, context) => moveNode(context, args),
    }),
    deleteNode: t.boolean({
      description: 'Deletes the nodes below it too. Pages stay.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteNode(context, id).then(() => true),
    }),
    pushMasterPageDown: t.int({
      description:
        'Has the nodes below inherit their master page again, and counts those that did not.',
      args: {
        siteId: t.arg.id({ required: true }),
        nodeId: t.arg.id({ description: 'Null is the whole site.' }),
      },
      resolve: (_root, args, context) => pushMasterPageDown(context, args),
    }),
    publishNavigation: t.field({
      type: 'Site',
      args: {
        siteId: t.arg.id({ required: true }),
        fingerprint: t.arg.string({
          description: 'Fails with CONFLICT when the navigation has another one by now.',
        }),
      },
      resolve: (_root, args, context) => publishNavigation(context, args),
    }),
  }));
}
