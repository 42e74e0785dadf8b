import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { withoutNulls } from '../../../platform/withoutNulls';
import { pushMasterPageDown } from '../look';
import { publishNavigation } from '../navigation';
import { listProviders, type NavigationProvider } from '../providers';
import { findNode, searchNodes } from '../readNodes';
import { createNode, deleteNode, moveNode, updateNode } from '../writeNodes';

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
      provider: t.string({ description: 'One of `navigationProviders`. Null takes it away.' }),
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
  builder.queryField('navigationNodes', (t) =>
    t.field({
      type: ['NavigationNode'],
      description: 'Finds nodes of all sites by label, slug or external id.',
      args: {
        search: t.arg.string({ required: true }),
        limit: t.arg.int({ description: '10 unless given.' }),
      },
      resolve: (_root, { search, limit }, context) =>
        searchNodes(context, { filter: { search }, limit }),
    }),
  );
  const provider = builder.objectRef<NavigationProvider>('NavigationProvider').implement({
    description: 'Supplies nodes below any node that names it.',
    fields: (t) => ({ name: t.exposeString('name'), title: t.exposeString('title') }),
  });
  builder.queryField('navigationProviders', (t) =>
    t.field({ type: [provider], resolve: (_root, _args, context) => listProviders(context) }),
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
        const { pageId, documentId, externalUrl, externalId, provider, masterPage } = input;
        const clearable = { pageId, documentId, externalUrl, externalId, provider, masterPage };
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
